/** Turns constituency trees into dependency trees by head rules. */
@Internal
package org.metataxis.core.heads;

import org.metataxis.core.api.Internal;
