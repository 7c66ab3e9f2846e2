/** A registered model, put together with its features and the values of all its options. */
@Internal
package org.metataxis.core.configuration;

import org.metataxis.base.Internal;
