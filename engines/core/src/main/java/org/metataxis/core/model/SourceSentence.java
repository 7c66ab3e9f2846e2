package org.metataxis.core.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.core.corpus.EncodedSentence;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.rules.Role;
import org.metataxis.core.search.Features;
import org.metataxis.core.search.Node;
import org.metataxis.core.search.Rule;
import org.metataxis.core.search.Weights;
import org.metataxis.core.store.Vocabulary;
import org.metataxis.core.text.AnalyzedSentence;

/** A sentence being translated, with the rules for words that the tables cannot translate. */
public final class SourceSentence {

  private final List<String> surface;
  private final EncodedSentence encoded;
  private final Vocabulary targetWords;
  private final Weights weights;

  /** Target words outside the vocabulary, which are numbered after it for this sentence. */
  private final Vocabulary strangers = new Vocabulary();

  /** Encodes a sentence that is not empty. */
  public SourceSentence(AnalyzedSentence sentence, Vocabularies vocabularies, Weights weights) {
    this.surface = sentence.words();
    this.encoded =
        EncodedSentence.of(sentence, vocabularies.source()::id, vocabularies.labels()::id);
    this.targetWords = vocabularies.target();
    this.weights = weights;
  }

  /** Returns the sentence as ids. */
  public EncodedSentence encoded() {
    return encoded;
  }

  /** Adds to a one-word node the rule that passes its word through unchanged. */
  public void passThrough(Node node) {
    node.add(StepKind.UNKNOWN, verbatim(List.of(surface.get(node.start()))));
  }

  private Rule verbatim(List<String> words) {
    int[] target = words.stream().map(Vocabularies::fold).mapToInt(this::targetId).toArray();
    int[] links = IntStream.range(0, target.length).map(word -> Rule.link(0, word)).toArray();
    Features length = weights.value(Weights.WORDS, target.length);
    return new Rule(
        new int[] {Role.WORD.symbol()}, target, links, IntArrays.EMPTY_ARRAY, length, words);
  }

  private int targetId(String word) {
    int id = targetWords.id(word);
    return id != Vocabulary.UNKNOWN ? id : targetWords.size() + strangers.add(word);
  }
}
