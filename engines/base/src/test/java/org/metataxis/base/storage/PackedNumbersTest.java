package org.metataxis.base.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedNumbersTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 13, 32, 33, 57})
  void arraysOfAnyWidthAndSizeReadBackInTurn(int width) {
    Random random = new Random(width);
    List<long[]> arrays =
        IntStream.of(0, 1, 8, 63, 64, 65, 500)
            .mapToObj(size -> random.longs(size, 0, 1L << width).sorted().toArray())
            .toList();
    Path file = directory.resolve("numbers");
    try (BinaryWriter out = new BinaryWriter(file, "numbers")) {
      arrays.forEach(array -> PackedNumbers.write(out, array.length, i -> array[i]));
    }

    MappedFile mapped = MappedFile.open(file, "numbers");
    long at = 0;
    for (long[] array : arrays) {
      PackedNumbers packed = new PackedNumbers(mapped, at);
      assertThat(IntStream.range(0, packed.size()).mapToLong(packed::get).toArray())
          .isEqualTo(array);
      long wanted = random.nextLong(1L << width);
      assertThat((long) packed.firstAtLeast(0, array.length, wanted))
          .isEqualTo(Arrays.stream(array).filter(number -> number < wanted).count());
      at = packed.end();
    }
    assertThat(at).isEqualTo(mapped.size());
  }
}
