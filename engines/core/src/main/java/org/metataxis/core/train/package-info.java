/**
 * Makes a model directory from sentence pairs: collects them, runs the stages of training, and
 * tunes in rounds.
 */
@Internal
package org.metataxis.core.train;

import org.metataxis.base.Internal;
