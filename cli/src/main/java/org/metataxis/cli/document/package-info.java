/** Reads a document to translate as a stream of sentences and of the white space between them. */
package org.metataxis.cli.document;
