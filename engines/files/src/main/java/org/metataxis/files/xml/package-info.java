/** Reads XML so that a part of it can be replaced, and every other character stays as it was. */
@Internal
package org.metataxis.files.xml;

import org.metataxis.base.Internal;
