/** Spreads work over threads, so that their number never changes a result. */
@Internal
package org.metataxis.base.threads;

import org.metataxis.base.Internal;
