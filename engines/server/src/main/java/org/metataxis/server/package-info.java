/** Puts the server together from its options, starts it and stops it. */
@Internal
package org.metataxis.server;

import org.metataxis.base.Internal;
