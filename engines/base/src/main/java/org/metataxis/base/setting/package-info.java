/** The settings that callers give: passing them on, and naming them in the caller's own terms. */
@Internal
package org.metataxis.base.setting;

import org.metataxis.base.Internal;
