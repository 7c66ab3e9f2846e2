/**
 * The sentence model: a small encoder-decoder network that scores whole translations, word piece by
 * word piece and link by link.
 */
@Internal
package org.metataxis.models.sentence;

import org.metataxis.base.Internal;
