package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.BeamPreset;
import org.metataxis.core.engine.Exporter;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.work.Progress;

/**
 * Gives our decoder and the peers one grammar, language model and set of weights.
 *
 * @param moses2 the path of Moses2's program, if the user has it
 */
record PeerComparison(Systems systems, @Nullable String moses2) {
  /** The pop limit at which Moses2 scores best on this corpus, in both of its decoders. */
  private static final int POP_LIMIT = 200;

  private static final int WARM_UP = 100;
  private static final int TURNS = 5;

  List<String> rows() throws Exception {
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
            "decoder | beam | test BLEU | sentences/s | % where `default` scores at least as well | % where `best` does | % where `best` is equal");
    rows.add(row("Metataxis `hiero` | `default`", ours) + " | | |");
    rows.add(row("Metataxis `hiero` | `best`", wide) + " | | |");
    Decoded joshua = new Joshua(export, hiero.manifest()).chart(100).decode(warmUp, test);
    rows.add(row("Joshua | 100", joshua) + scores(ours, wide, joshua));
    Map<String, Callable<Decoded>> quick = new LinkedHashMap<>();
    if (moses2 != null) {
      Moses2 moses = new Moses2(moses2, export, hiero.manifest().weights());
      Decoded chart = moses.chart(POP_LIMIT).decode(warmUp, test);
      rows.add(row("Moses2, chart | " + POP_LIMIT, chart) + scores(ours, wide, chart));
      Peer phraseBased = moses.phraseBased(POP_LIMIT);
      quick.put("Moses2, phrase-based | " + POP_LIMIT, () -> phraseBased.decode(warmUp, test));
    }
    Model dep2str = systems.load("dep2str-plain");
    systems.decode(dep2str, SearchOptions.defaults(), "dev");
    quick.put(
        "Metataxis `dep2str-plain` | `default`",
        () -> systems.decode(dep2str, SearchOptions.defaults(), "test"));
    rows.addAll(medians(quick));
    return rows;
  }

  /** Runs of a few seconds are noisy, so these decoders take turns several times. */
  private List<String> medians(Map<String, Callable<Decoded>> decoders) throws Exception {
    Map<String, List<Decoded>> runs = new LinkedHashMap<>();
    for (int turn = 0; turn < TURNS; turn++) {
      for (Map.Entry<String, Callable<Decoded>> decoder : decoders.entrySet()) {
        runs.computeIfAbsent(decoder.getKey(), name -> new ArrayList<>())
            .add(decoder.getValue().call());
      }
    }
    List<String> rows = new ArrayList<>();
    for (Map.Entry<String, List<Decoded>> decoder : runs.entrySet()) {
      decoder.getValue().sort(Comparator.comparingDouble(Decoded::seconds));
      rows.add(row(decoder.getKey(), decoder.getValue().get(TURNS / 2)) + " | | |");
    }
    return rows;
  }

  private String row(String decoderAndBeam, Decoded decoded) throws IOException {
    return Page.row(
        "%s | %.2f | %.1f", decoderAndBeam, systems.bleu(decoded, "test"), decoded.speed());
  }

  private static String scores(Decoded ours, Decoded wide, Decoded peer) {
    return Page.row(
        " | %.1f | %.1f | %.1f",
        100 - ours.beatenBy(peer),
        100 - wide.beatenBy(peer),
        100 - wide.beatenBy(peer) - peer.beatenBy(wide));
  }
}
