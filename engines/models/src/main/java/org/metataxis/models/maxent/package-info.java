/** Maximum-entropy classifiers with a Gaussian prior, over binary features named by hashes. */
@Internal
package org.metataxis.models.maxent;

import org.metataxis.base.Internal;
