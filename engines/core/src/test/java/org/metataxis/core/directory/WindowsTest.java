package org.metataxis.core.directory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be tried of Windows on any system. */
class WindowsTest {
  @ParameterizedTest
  @CsvSource({
    "file:/C:/my%20models/de, true, C:/my models/de",
    "file:///C:/models, true, C:/models",
    "file://localhost/C:/models, true, C:/models",
    "file:C:\\my models, true, C:/my models",
    "file://server/share/de, true, //server/share/de",
    "file://localhost/srv/de, false, /srv/de",
    "file:///srv/de, false, /srv/de",
    "file:/C:/de, false, /C:/de",
    "file:models/de, false, models/de"
  })
  void fileLocationsMeanWhatTheirSpecificationSays(String url, boolean onWindows, String path)
      throws URISyntaxException {
    assertThat(ModelLocation.pathOf(url, onWindows)).isEqualTo(path);
  }

  @Test
  void aStepThatIsBlockedForAMomentSucceeds() throws IOException {
    AtomicInteger attempts = new AtomicInteger();
    FileRetries.insist(
        () -> {
          if (attempts.incrementAndGet() < 3) {
            throw new AccessDeniedException("model");
          }
        });
    assertThat(attempts).hasValue(3);
  }
}
