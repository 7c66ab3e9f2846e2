/** Finds the parser of a language when a sentence first needs it, and remembers what it did. */
@Internal
package org.metataxis.language.trees;

import org.metataxis.base.Internal;
