/** The rules for spaces between words and sentences, where nothing has been learned. */
@Internal
package org.metataxis.language.writing.spacing;

import org.metataxis.base.Internal;
