package org.metataxis.files.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.work.Progress;

/**
 * Aligns documents with their translations. As with Moore (2002), the pairs that lengths and shared
 * spellings make sure teach a lexicon, which then finds more. All documents teach one lexicon.
 */
public final class DocumentAligner {
  private static final int ROUNDS = 3;

  /**
   * Documents with fewer pairs for each sentence of the shorter one hardly translate each other.
   */
  private static final double FEWEST_PAIRS = 0.25;

  private final Vocabulary clues = new Vocabulary();
  private final PassageReader sourceReader;
  private final PassageReader targetReader;
  private final List<DocumentPair> documents = new ArrayList<>();

  /**
   * What was found in one document and its translation.
   *
   * @param pairs those that are beyond doubt, in order
   * @param doubtful how many more may be right
   * @param unpaired how many sentences of the source are in neither kind
   */
  public record Outcome(List<SentenceMatch> pairs, int doubtful, int unpaired) {}

  /** One to three sentences and their translation, each side on one line. */
  public record SentenceMatch(String source, String target) {}

  /** Prepares for two languages. Any codes are accepted. */
  public DocumentAligner(String sourceLanguage, String targetLanguage) {
    sourceReader = new PassageReader(sourceLanguage, clues);
    targetReader = new PassageReader(targetLanguage, clues);
  }

  /**
   * Adds a document and its translation.
   *
   * @param bySentence whether their blocks need not correspond, so that only their sentences count
   */
  public void add(List<TextBlock> source, List<TextBlock> target, boolean bySentence) {
    List<Passage> sources = sourceReader.read(source);
    List<Passage> targets = targetReader.read(target);
    documents.add(
        bySentence
            ? new DocumentPair(sentences(sources).toList(), sentences(targets).toList())
            : new DocumentPair(sources, targets));
  }

  /** Returns what each document gives, in the order in which they were added. */
  public List<Outcome> align(Progress progress) {
    progress.begin("Aligning documents", (long) ROUNDS * documents.size());
    LengthRatio guess =
        LengthRatio.guess(all(document -> document.sources), all(document -> document.targets));
    int[] inSources = counts(all(document -> document.sources));
    int[] inTargets = counts(all(document -> document.targets));
    for (int round = 0; round < ROUNDS; round++) {
      List<PassagePair> lessons = lessons();
      BeadScorer.Knowledge known =
          new BeadScorer.Knowledge(
              guess.fittedTo(lessons),
              new ClueLexicon(lessons, inSources, inTargets),
              new ClueLexicon(
                  lessons.stream().map(PassagePair::turned).toList(), inTargets, inSources));
      for (DocumentPair document : documents) {
        document.align(known);
        progress.advance(1);
      }
    }
    return documents.stream().map(DocumentAligner::outcome).toList();
  }

  /** A pair that recurs, such as a page's footer, teaches once, and a copy teaches nothing. */
  private List<PassagePair> lessons() {
    Set<SentenceMatch> seen = new HashSet<>();
    return documents.stream()
        .flatMap(document -> document.pairs().stream())
        .filter(pair -> !pair.isCopy() && seen.add(texts(pair)))
        .toList();
  }

  private static Outcome outcome(DocumentPair document) {
    long shorter =
        Math.min(sentences(document.sources).count(), sentences(document.targets).count());
    if (document.pairs().size() < FEWEST_PAIRS * shorter) {
      return new Outcome(
          List.of(), document.doubtful() + document.pairs().size(), document.unpaired());
    }

    return new Outcome(
        document.pairs().stream().map(DocumentAligner::texts).toList(),
        document.doubtful(),
        document.unpaired());
  }

  private static SentenceMatch texts(PassagePair pair) {
    return new SentenceMatch(pair.source().text(), pair.target().text());
  }

  private Stream<Passage> all(Function<DocumentPair, List<Passage>> side) {
    return documents.stream().map(side).flatMap(DocumentAligner::sentences);
  }

  private static Stream<Passage> sentences(List<Passage> blocks) {
    return blocks.stream().flatMap(block -> block.split().stream());
  }

  private int[] counts(Stream<Passage> sentences) {
    int[] counts = new int[clues.size()];
    sentences
        .flatMapToInt(sentence -> Arrays.stream(sentence.clues()))
        .forEach(clue -> counts[clue]++);
    return counts;
  }
}
