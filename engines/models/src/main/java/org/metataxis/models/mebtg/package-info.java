/**
 * The bracketing transduction grammar of Xiong, Liu and Lin 2006: phrases, merged in straight or
 * inverted order as a maximum-entropy model finds likely.
 */
@Internal
package org.metataxis.models.mebtg;

import org.metataxis.base.Internal;
