package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.server.HttpCaller;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The page of {@code demo --serve}, in headless Chromium. */
@Tag("slow")
class ServerPageTest {
  private static Chromium chromium;
  private static RemoteWebDriver browser;
  private static ServerProcess server;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    chromium = Chromium.start();
    browser = chromium.driver();
    server = ServerProcess.start(folder, "demo", "--serve");
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(server).ifPresent(ServerProcess::close);
    Optional.ofNullable(chromium).ifPresent(Chromium::close);
  }

  @BeforeEach
  void open() throws InterruptedException {
    browser.get(server.address().toString());
    HttpCaller.await(() -> focused().equals(find("#text")));
  }

  @AfterEach
  void noScriptFailedAndAllCameFromTheServer() {
    assertThat(browser.manage().logs().get("browser").getAll())
        .allMatch(entry -> entry.getMessage().contains("status of 400"));
    assertThat(
            (List<?>)
                browser.executeScript(
                    "return performance.getEntriesByType('resource').map(one => one.name)"))
        .allMatch(name -> name.toString().startsWith(server.address().toString()));
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static WebElement focused() {
    return browser.switchTo().activeElement();
  }

  private static void awaitMessage(String start) throws InterruptedException {
    HttpCaller.await(() -> !find(".messages").getText().matches("|.*…"));
    assertThat(find(".messages").getText()).startsWith(start);
  }

  private static void translate(String text) throws InterruptedException {
    find("#text").clear();
    find("#text").sendKeys(text, Keys.chord(Keys.CONTROL, Keys.ENTER));
    awaitMessage("Translated");
  }

  private static void drop(String name, String content) {
    browser.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[1]], arguments[0]));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        """,
        name,
        content);
  }

  @Test
  void withTheKeyboardAloneACorrectionTeachesTheNextSentence() throws InterruptedException {
    focused().sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
    awaitMessage("Translated from Chinese");
    assertThat(texts(".target")).hasSize(3).first().isEqualTo("Mom made a cake for the children.");
    assertThat(texts("mark")).containsExactly("榴莲", "榴莲");

    WebElement second = find("#sentences > li:nth-child(2) .correct");
    for (int presses = 0; presses < 10 && !focused().equals(second); presses++) {
      focused().sendKeys(Keys.TAB);
    }
    focused().sendKeys(Keys.ENTER);
    focused()
        .sendKeys(
            Keys.chord(Keys.CONTROL, "a"), "She bought some durians at the market.", Keys.ENTER);

    awaitMessage("Saved");
    assertThat(texts(".target").get(1)).isEqualTo("She bought some durians at the market.");
    assertThat(texts(".target").get(2)).contains("durians", "knife");
    assertThat(focused()).isEqualTo(find("#sentences > li:nth-child(2) .correct"));
  }

  @Test
  void anExplanationOpensBesideThePage() throws InterruptedException {
    translate("他用刀切牛肉。");
    String page = browser.getWindowHandle();
    find(".explain").sendKeys(Keys.ENTER);
    HttpCaller.await(() -> browser.getWindowHandles().size() == 2);
    browser
        .switchTo()
        .window(
            browser.getWindowHandles().stream()
                .filter(one -> !one.equals(page))
                .findFirst()
                .orElseThrow());
    HttpCaller.await(() -> !texts("details[open] svg").isEmpty());
    assertThat(find("details[open]").getText()).contains("knife");
    browser.close();
    browser.switchTo().window(page);
  }

  @Test
  void markupStaysTextAndANarrowWindowHoldsItAll() throws InterruptedException {
    String text = "<img src=x onerror=alert(1)>" + "w".repeat(80);
    browser.manage().window().setSize(new Dimension(360, 700));
    translate(text);
    assertThat(texts(".source")).containsExactly(text);
    assertThat(texts("main img")).isEmpty();
    assertThat(
            browser.executeScript(
                "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
        .isEqualTo(0L);
  }

  @Test
  void aDroppedFileIsTranslatedOrRefusedInWords() throws InterruptedException {
    drop("<i>.pdf", "%PDF");
    awaitMessage("<i>.pdf is in no format that can be translated");
    drop("cake.md", "# 妈妈给孩子们做了一个蛋糕。\n");
    awaitMessage("Done");
    assertThat(server.http().get(find("#status a").getDomProperty("href")).body())
        .isEqualTo("# Mom made a cake for the children.\n");
  }
}
