/**
 * The string-to-dependency model of Shen, Xu and Weischedel 2008: hierarchical rules whose target
 * sides are well-formed dependency structures, scored by a dependency language model during search.
 */
@Internal
package org.metataxis.models.str2dep;

import org.metataxis.base.Internal;
