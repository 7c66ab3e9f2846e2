/** Carries spans from a sentence into its translation. */
@Internal
package org.metataxis.language.markup.projection;

import org.metataxis.base.Internal;
