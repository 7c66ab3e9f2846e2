/**
 * Finds the best derivations in a translation forest. Nothing here knows a grammar: a model hands
 * over {@link org.metataxis.core.search.Node nodes} and {@link org.metataxis.core.search.Edge
 * edges}, and {@link org.metataxis.core.search.Scorer scorers} add what depends on the target side.
 */
@Internal
package org.metataxis.core.search;

import org.metataxis.core.api.Internal;
