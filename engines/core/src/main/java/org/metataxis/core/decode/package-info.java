/**
 * The loaded parts of a model, and the way of one analyzed sentence through forest and search to
 * its translations.
 */
@Internal
package org.metataxis.core.decode;

import org.metataxis.base.Internal;
