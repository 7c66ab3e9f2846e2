package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;

/** Gives flat trees, and holds up each sentence that has the word "hold" until it is released. */
final class HoldingParser implements Parser {
  private final Semaphore arrivals = new Semaphore(0);
  private final CompletableFuture<Void> released = new CompletableFuture<>();

  static AnalyzedSentence flat(List<String> words) {
    int[] heads = new int[words.size()];
    heads[0] = DependencyTree.NO_HEAD;
    List<String> labels = Collections.nCopies(words.size(), "X");
    return new AnalyzedSentence(words, labels, new DependencyTree(heads, labels), null);
  }

  @Override
  public List<Tokenizer.Token> tokens(String sentence) {
    return Tokenizer.forLanguage("en").tokens(sentence);
  }

  @Override
  public AnalyzedSentence complete(
      AnalyzedSentence sentence, Set<Layer> wanted, Consumer<String> warnings) {
    if (sentence.words().contains("hold")) {
      arrivals.release();
      released.join();
    }
    return flat(sentence.words());
  }

  void awaitHeld() throws InterruptedException {
    assertThat(arrivals.tryAcquire(2, TimeUnit.MINUTES)).isTrue();
  }

  void release() {
    released.complete(null);
  }
}
