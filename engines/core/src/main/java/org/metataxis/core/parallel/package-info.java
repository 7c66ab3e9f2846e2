/** Reads parallel text through the stages of the pipeline, for training and tuning. */
@Internal
package org.metataxis.core.parallel;

import org.metataxis.core.api.Internal;
