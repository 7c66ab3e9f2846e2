/** Reads glossaries from tables and from TBX. */
@Internal
package org.metataxis.core.termbase;

import org.metataxis.core.api.Internal;
