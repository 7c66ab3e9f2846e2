package org.metataxis.parser.learn;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LexiconTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 1000})
  void itAnswersAsTheMapThatItFroze(int size) {
    int[] keys = new Random(size).ints(2L * size + 10).toArray();
    Int2IntMap entries = new Int2IntOpenHashMap();
    for (int i = 0; i < size; i++) {
      entries.put(keys[i], i + 1);
    }

    Lexicon lexicon = Lexicon.of(entries);

    assertThat(Arrays.stream(keys).map(lexicon::get).toArray())
        .isEqualTo(Arrays.stream(keys).map(entries::get).toArray());
  }
}
