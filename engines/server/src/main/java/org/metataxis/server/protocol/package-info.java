/** The routes of each protocol, and the shapes of their answers and errors. */
@Internal
package org.metataxis.server.protocol;

import org.metataxis.base.Internal;
