package org.metataxis.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless Chromium that reaches nothing but loopback, from the programs on the {@code PATH}. */
record Chromium(ChromeDriverService service, RemoteWebDriver driver) implements AutoCloseable {

  /** Skips the calling test if Chromium is absent, unless {@code metataxis.browser} requires it. */
  static Chromium start() throws IOException {
    File browser = find("chromium");
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(find("chromedriver"))
            .usingAnyFreePort()
            .withTimeout(Duration.ofMinutes(2))
            .build();
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser)
            .addArguments(
                "--headless",
                "--window-size=1280,1000",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    service.start();
    try {
      return new Chromium(service, new RemoteWebDriver(service.getUrl(), options, false));
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
  }

  private static File find(String program) {
    Optional<File> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .map(folder -> new File(folder, program))
            .filter(File::canExecute)
            .findFirst();
    String absent = program + " is not on the PATH";
    assumeTrue(found.isPresent() || Boolean.getBoolean("metataxis.browser"), "Skipped: " + absent);
    return found.orElseThrow(() -> new AssertionError(absent));
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
