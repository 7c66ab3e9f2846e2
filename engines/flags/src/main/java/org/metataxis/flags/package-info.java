/** The flags that the command and the Spark jobs share, each declared once. */
@Internal
package org.metataxis.flags;

import org.metataxis.base.Internal;
