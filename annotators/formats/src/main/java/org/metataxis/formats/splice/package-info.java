/**
 * The formats in which text is replaced in place, since a round trip through Okapi changes more
 * than their text.
 */
@Internal
package org.metataxis.formats.splice;

import org.metataxis.base.Internal;
