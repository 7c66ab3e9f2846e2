/** Finds where sentences end. */
@Internal
package org.metataxis.language.reading.sentences;

import org.metataxis.base.Internal;
