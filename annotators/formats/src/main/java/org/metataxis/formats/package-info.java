/** A reader and a writer of documents, catalogs and subtitles, which keep their format. */
package org.metataxis.formats;
