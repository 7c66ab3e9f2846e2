/** A unit of a file as pieces of text and tags, and as the marked text that is translated. */
@Internal
package org.metataxis.language.unit;

import org.metataxis.base.Internal;
