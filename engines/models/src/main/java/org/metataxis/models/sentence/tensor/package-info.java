/**
 * Matrices, the operations on them that the sentence model needs, and their gradients. Loops run
 * over whole rows, which is what the JIT compiler vectorizes.
 */
@Internal
package org.metataxis.models.sentence.tensor;

import org.metataxis.base.Internal;
