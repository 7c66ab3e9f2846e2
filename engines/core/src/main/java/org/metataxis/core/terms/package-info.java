/** Finds the stretches of a text whose translation is prescribed, and lays them over its tokens. */
@Internal
package org.metataxis.core.terms;

import org.metataxis.core.api.Internal;
