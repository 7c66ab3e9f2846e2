/** Finds the head of each word, by beam search over transitions. */
@Internal
package org.metataxis.parser.attach;

import org.metataxis.base.Internal;
