/**
 * The dependency-to-string model of Xie, Mi and Liu 2011. Its rules translate a head together with
 * all its dependents, and put them in order in one step.
 */
@Internal
package org.metataxis.models.dep2str;

import org.metataxis.base.Internal;
