/**
 * What a translation model is to the chassis: a rule extractor and a forest builder. A new model
 * implements {@link org.metataxis.chassis.model.ModelProvider} and is named in that service's file.
 * A feature for many models does the same with {@link org.metataxis.chassis.model.FeatureProvider}.
 */
@Internal
package org.metataxis.chassis.model;

import org.metataxis.base.Internal;
