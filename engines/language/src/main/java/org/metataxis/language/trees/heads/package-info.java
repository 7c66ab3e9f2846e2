/** Turns constituency trees into dependency trees by head rules. */
@Internal
package org.metataxis.language.trees.heads;

import org.metataxis.base.Internal;
