/** Learns and restores the case of words. */
@Internal
package org.metataxis.language.writing.casing;

import org.metataxis.base.Internal;
