/** Knows which filter serves a file, and offers the file to the pipeline. */
@Internal
package org.metataxis.formats.filter;

import org.metataxis.base.Internal;
