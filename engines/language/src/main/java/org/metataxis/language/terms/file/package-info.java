/** Reads glossaries from tables and from TBX. */
@Internal
package org.metataxis.language.terms.file;

import org.metataxis.base.Internal;
