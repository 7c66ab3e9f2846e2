package org.metataxis.corenlp;

import org.jspecify.annotations.Nullable;

/**
 * Where CoreNLP's models are: in files, or on the class path.
 *
 * @param segmenter the word segmenter, for Chinese only
 * @param tagger the part-of-speech tagger
 * @param constituents the constituency parser
 * @param dependencies the dependency parser, or null to convert the constituents
 */
record ModelLocations(
    @Nullable String segmenter,
    String tagger,
    String constituents,
    @Nullable String dependencies) {}
