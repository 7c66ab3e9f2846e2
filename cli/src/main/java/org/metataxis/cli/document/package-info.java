/** Reads a document to translate as a stream of sentences and of the white space between them. */
@Internal
package org.metataxis.cli.document;

import org.metataxis.core.api.Internal;
