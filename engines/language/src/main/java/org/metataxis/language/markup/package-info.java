/** Inline markup as spans over plain text, and where it goes in a translation. */
@Internal
package org.metataxis.language.markup;

import org.metataxis.base.Internal;
