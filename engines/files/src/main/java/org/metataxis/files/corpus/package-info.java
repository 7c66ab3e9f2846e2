/** Reads parallel text through the stages of the pipeline, for training and tuning. */
@Internal
package org.metataxis.files.corpus;

import org.metataxis.base.Internal;
