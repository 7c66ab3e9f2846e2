/** Finds placeholders, paths and the like, which come through translation unchanged. */
@Internal
package org.metataxis.language.spans;

import org.metataxis.base.Internal;
