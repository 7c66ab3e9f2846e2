package org.metataxis.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.work.Progress;
import org.metataxis.server.ServerOptions;
import org.metataxis.server.TranslationServer;
import org.metataxis.server.service.LanguagePair;

/**
 * Measures the server: {@code ServerLoad MODEL TEXT QUICK_MODEL PAGE [REQUESTS]}. The text has a
 * paragraph a line. The quick model, from the same language, takes the many requests over which
 * memory is watched.
 */
public final class ServerLoad {
  private static final int PARAGRAPHS = 1000;

  /** How many single sentences are translated. The first third is not timed. */
  private static final int SENTENCES = 300;

  private final List<String> paragraphs;
  private final Path scratch;

  private ServerLoad(List<String> paragraphs, Path scratch) {
    this.paragraphs = paragraphs;
    this.scratch = scratch;
  }

  /** Measures, and rewrites the page. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length < 4 || arguments.length > 5) {
      throw new IllegalArgumentException(
          "usage: ServerLoad MODEL TEXT QUICK_MODEL PAGE [REQUESTS]");
    }
    System.setProperty("http.maxConnections", String.valueOf(ServerClient.CLIENTS));
    Path model = Path.of(arguments[0]);
    Manifest manifest = Manifest.read(model);
    List<String> paragraphs =
        Files.readAllLines(Path.of(arguments[1])).stream()
            .filter(line -> !line.isBlank())
            .limit(PARAGRAPHS)
            .toList();
    Path scratch = Files.createTempDirectory("metataxis-load");
    try {
      ServerLoad load = new ServerLoad(paragraphs, scratch);
      List<String> rows = Page.table("measure | result");
      rows.addAll(new ServerRate(model, LanguagePair.of(manifest), paragraphs, scratch).rows());
      rows.addAll(
          load.memory(
              arguments[2], arguments.length == 5 ? Integer.parseInt(arguments[4]) : 100_000));
      rows.addAll(load.latency(model));
      new Page(Path.of(arguments[3])).put("server", rows);
    } finally {
      Workspace.discard(scratch);
    }
  }

  private TranslationServer serve(String model) throws IOException {
    return TranslationServer.start(
        ServerOptions.of(List.of(model), scratch.resolve("glossaries")), Progress.SILENT);
  }

  /** Every request has another text, so that whatever is kept by text would pile up. */
  private List<String> memory(String model, int requests) throws IOException {
    List<String> words =
        paragraphs.stream().flatMap(Pattern.compile("\\P{L}+")::splitAsStream).toList();
    List<String> heaps = new ArrayList<>();
    List<String> threads = new ArrayList<>();
    try (TranslationServer server = serve(model)) {
      ServerClient client = new ServerClient(server.address());
      LanguagePair pair = server.pairs().get(0);
      int quarter = requests / 4;
      for (int done = 0; done < requests; done += quarter) {
        int first = done;
        new Workers(ServerClient.CLIENTS)
            .forEach(
                quarter,
                i ->
                    call(
                        client,
                        pair,
                        i,
                        words.get((first + i) % words.size()) + " " + (first + i)));
        System.gc();
        heaps.add(
            String.format(
                Locale.ROOT,
                "%.1f",
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6));
        threads.add(String.valueOf(ManagementFactory.getThreadMXBean().getThreadCount()));
      }
    }
    return List.of(
        Page.row(
            "MB of live heap after each quarter of %,d requests | %s",
            requests, String.join(", ", heaps)),
        Page.row("threads at the same moments | %s", String.join(", ", threads)));
  }

  /** Takes turns among the protocols, with some markup and some detection. */
  private static void call(ServerClient client, LanguagePair pair, int number, String text) {
    String encoded = ServerClient.encoded(text);
    switch (number % 20) {
      case 0 ->
          client.post(
              "/v2/translate",
              "tag_handling=html&target_lang=" + pair.target() + "&text=<b>" + encoded + "</b>");
      case 1 -> client.post("/api/translate", "target=" + pair.target() + "&text=" + encoded);
      case 2 ->
          client.post(
              "/translate", "langpair=" + pair.source() + "|" + pair.target() + "&q=" + encoded);
      default -> client.translate(text, pair);
    }
  }

  /** Both run in this JVM, on the same compiled code, and take turns at going first. */
  private List<String> latency(Path directory) throws IOException {
    try (TranslationServer server = serve(directory.toString());
        Model model = Model.load(directory)) {
      ServerClient client = new ServerClient(server.address());
      LanguagePair pair = server.pairs().get(0);
      TextTranslator library = model.translator();
      List<String> sentences =
          paragraphs.stream()
              .flatMap(
                  text ->
                      library.reading().sentences(text).stream()
                          .map(span -> text.substring(span.start(), span.end())))
              .distinct()
              .limit(SENTENCES)
              .toList();
      int warming = sentences.size() / 3;
      double[] direct = new double[sentences.size()];
      double[] extra = new double[sentences.size()];
      for (int i = 0; i < sentences.size(); i++) {
        String sentence = sentences.get(i);
        double before = i % 2 == 0 ? milliseconds(() -> client.translate(sentence, pair)) : 0;
        direct[i] = milliseconds(() -> library.translate(sentence));
        double after = i % 2 == 1 ? milliseconds(() -> client.translate(sentence, pair)) : 0;
        extra[i] = before + after - direct[i];
      }
      double[] timed = Arrays.stream(extra).skip(warming).sorted().toArray();
      return List.of(
          Page.row(
              "ms for a sentence in the library, median | %.1f",
              Clock.median(Arrays.stream(direct).skip(warming).toArray())),
          Page.row(
              "ms more through an idle server: median, 90th percentile | %.1f, %.1f",
              Clock.median(timed), timed[timed.length * 9 / 10]));
    }
  }

  private static double milliseconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
