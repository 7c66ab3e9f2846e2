/** Cuts text into sentences, tokens and words. */
@Internal
package org.metataxis.parser.segment;

import org.metataxis.base.Internal;
