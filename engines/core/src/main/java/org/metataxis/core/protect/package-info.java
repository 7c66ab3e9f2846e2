/** Finds placeholders, paths and the like, which come through translation unchanged. */
@Internal
package org.metataxis.core.protect;

import org.metataxis.core.api.Internal;
