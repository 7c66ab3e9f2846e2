package org.metataxis.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.metataxis.core.text.BadInputException;

class FailureTest {
  @Test
  void badInputIsFoundInsideItsWrappers() {
    Throwable wrapped = new ExecutionException(new BadInputException("a.txt", 6, "no head"));
    assertThat(Failure.of(wrapped)).isEqualTo(new Failure(2, "a.txt, line 6: no head"));
  }

  @Test
  void exhaustedMemoryAndDiskSayWhatToDo() {
    Failure memory = Failure.of(new ExecutionException(new OutOfMemoryError()));
    Failure disk = Failure.of(new UncheckedIOException(new IOException("No space left on device")));
    assertThat(memory.message()).contains("out of memory", "JAVA_OPTS=-Xmx");
    assertThat(disk.message()).contains("disk is full", "Free some space");
    assertThat(List.of(memory.exitCode(), disk.exitCode())).containsOnly(1);
  }

  @Test
  void aBugPointsToDebug() {
    Failure bug = Failure.of(new IllegalStateException("odd"));
    assertThat(bug.exitCode()).isEqualTo(1);
    assertThat(bug.message()).contains("odd", "--debug").hasLineCount(1);
  }
}
