package org.metataxis.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class DisplayTest {
  private static String show(int columns) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Display display =
        new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, columns)
            .display();
    display.begin("Counting", 4);
    display.advance(4);
    display.warn("看");
    display.end();
    return err.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aLogGetsPlainLines() {
    assertThat(show(0).lines()).containsExactly("Counting", "warning: 看");
  }

  @Test
  void aTerminalGetsABarThatIsErasedAtTheEnd() {
    assertThat(show(80)).contains("Counting 100%", "warning: 看\n").endsWith("\r\u001b[K");
  }
}
