/** Reads a document to translate as a stream of sentences and of what lies between them. */
@Internal
package org.metataxis.core.document;

import org.metataxis.core.api.Internal;
