/**
 * The tree-to-string baseline (Liu, Liu and Lin 2006), with the minimal and composed rules of
 * Galley et al. 2006. A rule translates a fragment of the constituency tree.
 */
@Internal
package org.metataxis.models.cons2str;

import org.metataxis.base.Internal;
