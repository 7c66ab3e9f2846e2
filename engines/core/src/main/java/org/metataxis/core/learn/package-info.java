/**
 * Learning while translating: from a project memory, and from the near matches of a sentence. Known
 * pairs give rules for one sentence, and features that favour their words.
 */
@Internal
package org.metataxis.core.learn;

import org.metataxis.base.Internal;
