/** Features that keep content words and brackets from getting lost. */
@NullMarked
package org.metataxis.models.meaning;

import org.jspecify.annotations.NullMarked;
