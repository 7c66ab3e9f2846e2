/** The hierarchical phrase-based baseline of Chiang 2007: phrases with up to two gaps. */
@Internal
package org.metataxis.models.hiero;

import org.metataxis.base.Internal;
