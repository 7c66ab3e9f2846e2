/** Inline markup as spans over plain text, and where it goes in a translation. */
@Internal
package org.metataxis.core.markup;

import org.metataxis.core.api.Internal;
