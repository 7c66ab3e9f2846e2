/** Finds the stretches of a text whose translation is prescribed, and lays them over its tokens. */
@Internal
package org.metataxis.language.terms;

import org.metataxis.base.Internal;
