/** What the protocols have in common: the models, the queues, files and glossaries. */
@Internal
package org.metataxis.server.service;

import org.metataxis.base.Internal;
