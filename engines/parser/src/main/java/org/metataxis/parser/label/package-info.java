/** Names the arcs of a finished tree, and builds its constituents. */
@Internal
package org.metataxis.parser.label;

import org.metataxis.base.Internal;
