package org.metataxis.server.protocol;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import org.eclipse.jetty.http.HttpStatus;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Protocol;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.Lanes;
import org.metataxis.server.service.ServedModel;

/** The routes for those who watch the server. */
public final class Monitoring implements Protocol {
  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final Lanes lanes;
  private final Counter swaps =
      Counter.builder()
          .name("metataxis_model_swaps_total")
          .help("Newly trained models that were swapped in, or refused")
          .labelNames("result")
          .withoutExemplars()
          .register(registry);
  private final List<Route> routes =
      List.of(
          Route.get("/health", call -> health()).open(), Route.get("/metrics", call -> metrics()));

  /** Watches the lanes, the count of characters and the heap. */
  public Monitoring(Lanes lanes, LongAdder characters) {
    this.lanes = lanes;
    swaps.initLabelValues(label(ServedModel.Swap.DONE));
    swaps.initLabelValues(label(ServedModel.Swap.REFUSED));
    CounterWithCallback.builder()
        .name("metataxis_characters_total")
        .help("Characters that were translated")
        .callback(report -> report.call(characters.doubleValue()))
        .register(registry);
    GaugeWithCallback.builder()
        .name("metataxis_translations")
        .help("Requests that are being translated, or wait for it")
        .labelNames("queue")
        .callback(report -> lanes.all().forEach(lane -> report.call(lane.load(), lane.name())))
        .register(registry);
    Runtime jvm = Runtime.getRuntime();
    GaugeWithCallback.builder()
        .name("metataxis_heap_bytes")
        .help("Heap in use, with the garbage in it")
        .callback(report -> report.call((double) (jvm.totalMemory() - jvm.freeMemory())))
        .register(registry);
  }

  /** Returns where further metrics go. */
  public PrometheusRegistry registry() {
    return registry;
  }

  /** Counts what a look at a model's location came to. */
  public void count(ServedModel.Swap swap) {
    if (swap != ServedModel.Swap.NONE) {
      swaps.labelValues(label(swap)).inc();
    }
  }

  private static String label(ServedModel.Swap swap) {
    return swap.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Route> routes() {
    return routes;
  }

  private Reply health() {
    return lanes.areOpen()
        ? Reply.json(Json.object().put("status", "ok"))
        : Reply.json(Json.object().put("status", "stopping"))
            .withStatus(HttpStatus.SERVICE_UNAVAILABLE_503);
  }

  private Reply metrics() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create().write(out, registry.scrape());
    return Reply.of(PrometheusTextFormatWriter.CONTENT_TYPE, out.toByteArray());
  }
}
