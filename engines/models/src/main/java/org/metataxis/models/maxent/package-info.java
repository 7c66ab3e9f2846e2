/** Maximum-entropy classifiers with a Gaussian prior, over binary features named by hashes. */
package org.metataxis.models.maxent;
