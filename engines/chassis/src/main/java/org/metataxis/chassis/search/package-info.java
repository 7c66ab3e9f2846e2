/**
 * Finds the best derivations in a translation forest. Nothing here knows a grammar: a model hands
 * over {@link org.metataxis.chassis.search.Node nodes} and {@link org.metataxis.chassis.search.Edge
 * edges}, and {@link org.metataxis.chassis.search.Scorer scorers} add what depends on the target
 * side.
 */
@Internal
package org.metataxis.chassis.search;

import org.metataxis.base.Internal;
