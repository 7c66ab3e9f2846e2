package org.metataxis.server.service;

import java.util.concurrent.atomic.LongAdder;

/**
 * What the protocols work with.
 *
 * @param characters counts all that has been translated since the start
 */
public record Services(
    ServedModels models,
    TextService texts,
    CorrectionService corrections,
    FileJobs files,
    GlossaryStore glossaries,
    ServerLimits limits,
    LongAdder characters) {}
