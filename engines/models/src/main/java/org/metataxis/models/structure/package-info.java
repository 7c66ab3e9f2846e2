/**
 * Dependency structures on the target side, shared by {@code str2dep} and {@code depbtg}: which are
 * well-formed, how they combine, and the dependency language model that scores them during search.
 */
@Internal
package org.metataxis.models.structure;

import org.metataxis.base.Internal;
