/** Catalogs of messages, whose translations are spliced into the text of their files. */
@Internal
package org.metataxis.formats.splice;

import org.metataxis.base.Internal;
