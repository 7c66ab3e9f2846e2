/**
 * Scores the words of a rule against their place in the source tree, such as a subordinate clause
 * or a verb under a modal.
 */
@Internal
package org.metataxis.models.place;

import org.metataxis.base.Internal;
