/**
 * Remembers the units of the training text, so that one that comes again gets the translation that
 * it had.
 */
@Internal
package org.metataxis.language.memory;

import org.metataxis.base.Internal;
