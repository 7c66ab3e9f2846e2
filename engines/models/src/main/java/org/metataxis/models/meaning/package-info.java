/** Features that keep content words and brackets from getting lost. */
@Internal
package org.metataxis.models.meaning;

import org.metataxis.base.Internal;
