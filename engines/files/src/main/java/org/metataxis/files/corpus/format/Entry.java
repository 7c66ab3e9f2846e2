package org.metataxis.files.corpus.format;

import org.jspecify.annotations.Nullable;

/**
 * A unit of a catalog or an XLIFF file, as it was written.
 *
 * @param context its key, or empty
 * @param flaw why it is not to be trained on, if the file says so
 * @param place names it in a message
 */
record Entry(
    String source,
    String target,
    String context,
    Languages languages,
    @Nullable SkipReason flaw,
    String place) {}
