/** Takes a request from Jetty, checks it and gives it to a route. It knows no translation. */
@Internal
package org.metataxis.server.http;

import org.metataxis.base.Internal;
