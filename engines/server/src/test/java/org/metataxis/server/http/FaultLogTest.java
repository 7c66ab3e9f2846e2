package org.metataxis.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.base.storage.ChangedFileException;
import org.metataxis.core.work.Progress;

class FaultLogTest {
  @Test
  void anOverwrittenModelIsNamedButNoOtherMessageIsLogged() {
    List<String> lines = new ArrayList<>();
    FaultLog faults =
        new FaultLog(
            new Progress() {
              @Override
              public void warn(String message) {
                lines.add(message);
              }
            });
    faults.refusalFor("A request", new ChangedFileException(Path.of("phrase.rules")));
    faults.refusalFor("A request", new IllegalStateException("a user's text"));
    assertThat(lines.get(0)).contains("phrase.rules: was changed");
    assertThat(lines.get(1)).contains("IllegalStateException").doesNotContain("a user's text");
  }
}
