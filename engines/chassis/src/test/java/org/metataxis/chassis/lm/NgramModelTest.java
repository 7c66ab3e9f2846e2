package org.metataxis.chassis.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.BadInputException;

class NgramModelTest {
  private static final int SIZE = 12;

  @TempDir Path directory;

  /** The definition of a back-off model, over a set of n-grams that need not be closed. */
  private record Naive(
      int order, Map<List<Integer>, Float> logProbs, Map<List<Integer>, Float> backoffs) {

    static Naive of(int order, Random random, double pruned) {
      Naive model = new Naive(order, new LinkedHashMap<>(), new HashMap<>());
      for (int[] sentence : RandomText.sentences(random, 40, SIZE)) {
        List<Integer> words = new ArrayList<>(List.of(Vocabulary.BEGIN));
        Arrays.stream(sentence).forEach(w -> words.add(w == 5 ? Vocabulary.UNKNOWN : w));
        words.add(Vocabulary.END);
        for (int from = 0; from < words.size(); from++) {
          for (int to = from + 1; to <= Math.min(words.size(), from + order); to++) {
            model.logProbs.put(words.subList(from, to), -3 - random.nextFloat());
            model.backoffs.put(words.subList(from, to), 0.3f - random.nextFloat());
          }
        }
      }
      model.logProbs.keySet().removeIf(ngram -> ngram.size() > 1 && random.nextDouble() < pruned);
      model.backoffs.keySet().retainAll(model.logProbs.keySet());
      return model;
    }

    double logProb(List<Integer> ngram) {
      Float listed = logProbs.get(ngram);
      return listed != null
          ? listed
          : backoff(ngram.subList(0, ngram.size() - 1)) + logProb(last(ngram, ngram.size() - 1));
    }

    double backoff(List<Integer> context) {
      return backoffs.getOrDefault(context, 0f);
    }

    /** The length of the longest suffix that is short enough and part of a listed n-gram. */
    int depth(List<Integer> history) {
      List<Integer> suffix = last(history, order - 1);
      return logProbs.keySet().stream().anyMatch(n -> Collections.indexOfSubList(n, suffix) >= 0)
          ? suffix.size()
          : depth(last(suffix, suffix.size() - 1));
    }

    String arpa(Vocabulary vocabulary) {
      StringBuilder header = new StringBuilder("\\data\\\n");
      StringBuilder body = new StringBuilder();
      for (int length = 1; length <= order; length++) {
        body.append("\\" + length + "-grams:\n");
        int count = 0;
        for (List<Integer> ngram : logProbs.keySet()) {
          if (ngram.size() == length) {
            String words = ngram.stream().map(vocabulary::word).collect(Collectors.joining(" "));
            body.append(logProbs.get(ngram) + " " + words + " " + backoffs.get(ngram) + "\n");
            count++;
          }
        }
        header.append("ngram " + length + "=" + count + "\n");
      }
      return header + body.toString() + "\\end\\\n";
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 0", "5, 0", "3, 0.5", "4, 0.3", "5, 0.8", "3, 1"})
  void theAutomatonEqualsRecursiveBackoff(int order, double pruned) throws IOException {
    Random random = new Random(order);
    Naive naive = Naive.of(order, random, pruned);
    Vocabulary vocabulary = RandomText.vocabulary(SIZE);
    Path file = Files.writeString(directory.resolve("lm.arpa"), naive.arpa(vocabulary));
    NgramModel model = RandomText.compile(Arpa.read(file, vocabulary), directory);
    for (int[] sentence : RandomText.sentences(random, 100, SIZE + 4)) {
      boolean fromBegin = random.nextBoolean();
      List<Integer> history = new ArrayList<>(fromBegin ? List.of(Vocabulary.BEGIN) : List.of());
      int state = fromBegin ? model.beginState() : NgramModel.EMPTY;
      for (int word : sentence) {
        history.add(naive.logProbs.containsKey(List.of(word)) ? word : Vocabulary.UNKNOWN);
        long step = model.step(state, word);
        state = NgramModel.state(step);
        assertThat((double) NgramModel.logProb(step))
            .isCloseTo(naive.logProb(last(history, order)), within(1e-5));
        assertThat(model.depth(state)).isEqualTo(naive.depth(history));
        double backoff = 0;
        for (int depth = order + 1; depth >= 0; depth--) {
          assertThat((double) model.backoffTo(state, depth)).isCloseTo(backoff, within(1e-5));
          backoff += depth <= model.depth(state) ? naive.backoff(last(history, depth)) : 0;
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 12})
  void givesBackItsTable(int order) throws IOException {
    NgramTable table = KneserNey.estimate(RandomText.sentences(new Random(1), 80, 60), 60, order);
    assertThat(RandomText.compile(table, directory).toTable())
        .usingRecursiveComparison()
        .isEqualTo(table);
  }

  @Test
  void theCacheChangesNoStep() throws IOException {
    Random random = new Random(1);
    NgramTable table = KneserNey.estimate(RandomText.sentences(random, 300, 100), 100, 3);
    NgramModel model = RandomText.compile(table, directory);
    StepCache cache = new StepCache(model);
    for (int i = 0; i < 50_000; i++) {
      int state = random.nextInt(table.first[3]);
      int word = random.nextInt(110) - 1;
      assertThat(cache.step(state, word)).isEqualTo(model.step(state, word));
    }
  }

  @Test
  void refusesATruncatedFile() throws IOException {
    Path file = directory.resolve("lm.bin");
    NgramCompiler.write(KneserNey.estimate(List.of(new int[] {3}), 4, 2), file);
    byte[] bytes = Files.readAllBytes(file);
    for (int length = 0; length < bytes.length; length += 3) {
      Path cut = Files.write(directory.resolve("cut" + length), Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> NgramModel.open(cut)).isInstanceOf(BadInputException.class);
    }
  }

  private static List<Integer> last(List<Integer> words, int count) {
    return words.subList(Math.max(0, words.size() - count), words.size());
  }
}
