/** XLIFF as a file to translate: which segments are open, and what their inline codes mean. */
@Internal
package org.metataxis.formats.xliff;

import org.metataxis.base.Internal;
