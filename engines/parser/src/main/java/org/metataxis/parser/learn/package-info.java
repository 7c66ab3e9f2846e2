/** Hashed features, and the perceptron that the steps of the parser share. */
@Internal
package org.metataxis.parser.learn;

import org.metataxis.base.Internal;
