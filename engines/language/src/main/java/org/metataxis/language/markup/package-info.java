/** Text with its inline markup and its context, and where the markup goes in a translation. */
@Internal
package org.metataxis.language.markup;

import org.metataxis.base.Internal;
