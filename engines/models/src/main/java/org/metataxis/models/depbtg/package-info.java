/**
 * The dependency-based bracketing transduction grammar of Su, Liu, Mi, Zhao and Liu 2010. Phrases
 * carry target structure, and a second maximum-entropy model chooses how two of them combine.
 */
@Internal
package org.metataxis.models.depbtg;

import org.metataxis.base.Internal;
