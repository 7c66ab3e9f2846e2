/** Reads a document to translate as a stream of sentences and of what lies between them. */
@Internal
package org.metataxis.files.document;

import org.metataxis.base.Internal;
