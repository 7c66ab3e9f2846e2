package org.metataxis.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.BeamPreset;
import org.metataxis.core.engine.Exporter;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.work.Progress;

/**
 * Gives our decoder and the peers one grammar, language model and set of weights, and compares
 * their speed and the model scores that they find: {@code PeerComparison SHARED WORK PAGE}. Moses2
 * takes part if the variable {@code MOSES2} names its program.
 */
public final class PeerComparison {
  /** The pop limit at which Moses2 scores best on this corpus. */
  private static final int POP_LIMIT = 200;

  private static final int WARM_UP = 100;

  private PeerComparison() {}

  /** Measures, and rewrites the page. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("usage: PeerComparison SHARED WORK PAGE");
    }
    Systems systems =
        new Systems(
            new Talks(Path.of(arguments[0])), Files.createDirectories(Path.of(arguments[1])));
    new Page(Path.of(arguments[2])).put("peers", rows(systems, System.getenv("MOSES2")));
  }

  private static List<String> rows(Systems systems, @Nullable String moses2) throws Exception {
    Model hiero = systems.load("hiero-peer");
    List<AnalyzedSentence> warmUp = systems.talks().sources("dev").subList(0, WARM_UP);
    List<AnalyzedSentence> test = systems.talks().sources("test");
    Path export = systems.work().resolve("hiero-peer.export");
    new Exporter(hiero, Progress.SILENT)
        .write(export, Stream.concat(warmUp.stream(), test.stream()).toList());

    systems.decode(hiero, SearchOptions.defaults(), "dev");
    Decoded ours = systems.decode(hiero, SearchOptions.defaults(), "test");
    Decoded wide =
        systems.decode(hiero, SearchOptions.defaults().withPreset(BeamPreset.BEST), "test");
    List<String> rows =
        Page.table(
            "decoder | beam | sentences/s | % where `default` scores at least as well | % where `best` does | % where `best` is equal");
    rows.add(row("Metataxis `hiero` | `default`", ours) + " | | |");
    rows.add(row("Metataxis `hiero` | `best`", wide) + " | | |");
    Decoded joshua = new Joshua(export, hiero.manifest()).chart(100).decode(warmUp, test);
    rows.add(row("Joshua | 100", joshua) + scores(ours, wide, joshua));
    if (moses2 != null) {
      Moses2 moses = new Moses2(moses2, export, hiero.manifest().weights());
      Decoded chart = moses.chart(POP_LIMIT).decode(warmUp, test);
      rows.add(row("Moses2, chart | " + POP_LIMIT, chart) + scores(ours, wide, chart));
    }
    return rows;
  }

  private static String row(String decoderAndBeam, Decoded decoded) {
    return Page.row("%s | %.1f", decoderAndBeam, decoded.speed());
  }

  private static String scores(Decoded ours, Decoded wide, Decoded peer) {
    return Page.row(
        " | %.1f | %.1f | %.1f",
        100 - ours.beatenBy(peer),
        100 - wide.beatenBy(peer),
        100 - wide.beatenBy(peer) - peer.beatenBy(wide));
  }
}
