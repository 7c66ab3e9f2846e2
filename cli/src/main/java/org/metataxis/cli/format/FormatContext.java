package org.metataxis.cli.format;

import org.metataxis.cli.document.CasSupply;
import org.metataxis.core.engine.Manifest;

/**
 * What the writers of one run have in common.
 *
 * @param model the model that translates, or the first of several
 * @param modelName the name that the translations go by
 * @param sentencePerLine whether text gets a line per sentence, whatever the input's layout
 * @param cases where a format that needs a CAS gets it
 */
public record FormatContext(
    Manifest model, String modelName, boolean sentencePerLine, CasSupply cases) {}
