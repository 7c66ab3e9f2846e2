/** Cuts a sentence into words, and gives each its plain spelling. */
@Internal
package org.metataxis.language.reading.words;

import org.metataxis.base.Internal;
