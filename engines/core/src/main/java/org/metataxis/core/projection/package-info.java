/** Carries spans from a sentence into its translation. */
@Internal
package org.metataxis.core.projection;

import org.metataxis.core.api.Internal;
