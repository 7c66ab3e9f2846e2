/**
 * Remembers the units of the training text, so that one that comes again gets the translation that
 * it had.
 */
@Internal
package org.metataxis.core.memory;

import org.metataxis.core.api.Internal;
