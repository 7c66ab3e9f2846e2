/**
 * Matrices, the operations on them that the networks need, and their gradients. Loops run over
 * whole rows, which is what the JIT compiler vectorizes.
 */
@Internal
package org.metataxis.models.tensor;

import org.metataxis.base.Internal;
