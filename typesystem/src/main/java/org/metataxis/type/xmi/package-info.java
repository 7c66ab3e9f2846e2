/** Lets the pipeline read and write CASes as XMI. */
@Internal
package org.metataxis.type.xmi;

import org.metataxis.base.Internal;
