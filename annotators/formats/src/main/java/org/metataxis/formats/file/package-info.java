/** A file to translate: its bytes, its text, its archive and its language marks, within limits. */
@Internal
package org.metataxis.formats.file;

import org.metataxis.base.Internal;
