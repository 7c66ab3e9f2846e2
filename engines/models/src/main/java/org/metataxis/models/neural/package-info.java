/** A neural joint model of a target word, the two before it, and its place in the source. */
@Internal
package org.metataxis.models.neural;

import org.metataxis.base.Internal;
