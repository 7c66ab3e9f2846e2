package org.metataxis.parser.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

    assertThat(Arrays.stream(keys).map(lexicon::get).toArray()).isEqualTo(Arrays.stream(keys).map(entries::get).toArray());
  }
}
