/**
 * The dependency edge-based transfer model of Chen, Xie, Meng, Jiang and Liu 2014. Each source edge
 * is transferred on its own, and the target is then generated outwards from each head.
 */
@Internal
package org.metataxis.models.edge;

import org.metataxis.base.Internal;
