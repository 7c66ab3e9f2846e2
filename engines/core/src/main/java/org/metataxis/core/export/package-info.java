/** Spells a model's rules and settings as text, in the formats of Moses where it has one. */
@Internal
package org.metataxis.core.export;

import org.metataxis.core.api.Internal;
