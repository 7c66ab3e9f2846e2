package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model is trained again, or damaged, while a client keeps calling. */
class ModelSwapTest {
  @TempDir Path folder;

  @Test
  void noRequestFailsWhateverBecomesOfTheModel() throws Exception {
    Path directory = folder.resolve("model");
    try (RunningServer server =
        RunningServer.of(folder, WordModels.train(directory, "en", "de", "tree=Baum"))) {
      Set<String> seen = new LinkedHashSet<>();
      Predicate<String> loggedWhileCalling =
          words -> {
            boolean logged = server.log().stream().anyMatch(line -> line.contains(words));
            seen.add(server.http().german("tree"));
            return logged;
          };
      assertThat(server.http().german("tree")).isEqualTo("Baum");

      WordModels.train(directory, "en", "fr", "tree=arbre");
      HttpCaller.await(() -> loggedWhileCalling.test("now translates en to fr"));

      Path damaged = Path.of(WordModels.train(folder.resolve("damaged"), "en", "de", "tree=Holz"));
      Files.delete(damaged.resolve("words.lm"));
      Files.move(directory, folder.resolve("french"));
      Files.move(damaged, directory);
      HttpCaller.await(() -> loggedWhileCalling.test("words.lm"));
      assertThat(seen).containsExactly("Baum");

      Future<String> held =
          CompletableFuture.supplyAsync(() -> server.http().german("hold tree" + " ".repeat(1000)));
      server.parser().awaitHeld();
      WordModels.train(directory, "en", "de", "tree=Gehölz");
      HttpCaller.await(() -> loggedWhileCalling.test("Now serving"));
      server.parser().release();
      assertThat(seen).containsExactly("Baum", "Gehölz");
      assertThat(held.get()).startsWith("hold Baum");
    }
  }

  @Test
  void twoModelsOfOnePairAreRefused() {
    String model = WordModels.train(folder.resolve("model"), "en", "de", "tree=Baum");
    assertThatThrownBy(() -> RunningServer.of(folder, model, model))
        .hasMessageContaining("second model of en to de");
  }
}
