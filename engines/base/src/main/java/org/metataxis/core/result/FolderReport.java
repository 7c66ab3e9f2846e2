package org.metataxis.core.result;

/**
 * What became of a folder's documents.
 *
 * @param written translated by this run
 * @param skipped up to date already
 * @param failed reported, and left without a new output
 * @param sentences how many this run translated
 */
public record FolderReport(int written, int skipped, int failed, long sentences) {}
