package org.metataxis.server.http;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;

/** Counts and times requests by their route, so that no label holds what a client sent. */
public final class RequestMetrics {
  private final Counter requests;
  private final Histogram seconds;

  /** Registers the metrics. */
  public RequestMetrics(PrometheusRegistry registry) {
    requests =
        Counter.builder()
            .name("metataxis_requests_total")
            .help("Requests that were answered")
            .labelNames("route", "status")
            .withoutExemplars()
            .register(registry);
    seconds =
        Histogram.builder()
            .name("metataxis_request_seconds")
            .help("Time from a request's start to its answer")
            .labelNames("route")
            .classicOnly()
            .withoutExemplars()
            .register(registry);
  }

  void add(String route, int status, long nanos) {
    requests.labelValues(route, String.valueOf(status)).inc();
    seconds.labelValues(route).observe(nanos / 1e9);
  }
}
