/**
 * A language model over the words that make up the frame of a clause, however far apart they stand.
 */
@Internal
package org.metataxis.models.clause;

import org.metataxis.base.Internal;
