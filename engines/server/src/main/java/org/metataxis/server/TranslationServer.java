package org.metataxis.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.eclipse.jetty.util.HostPort;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.work.Progress;
import org.metataxis.server.http.ApiKey;
import org.metataxis.server.http.BodyReader;
import org.metataxis.server.http.FaultLog;
import org.metataxis.server.http.RequestMetrics;
import org.metataxis.server.http.Router;
import org.metataxis.server.http.SiteGuard;
import org.metataxis.server.protocol.Apertium;
import org.metataxis.server.protocol.DeepL;
import org.metataxis.server.protocol.LibreTranslate;
import org.metataxis.server.protocol.Monitoring;
import org.metataxis.server.protocol.OwnApi;
import org.metataxis.server.protocol.TranslationPage;
import org.metataxis.server.service.CorrectionService;
import org.metataxis.server.service.FileJobs;
import org.metataxis.server.service.GlossaryStore;
import org.metataxis.server.service.Lanes;
import org.metataxis.server.service.LanguagePair;
import org.metataxis.server.service.ServedModels;
import org.metataxis.server.service.Services;
import org.metataxis.server.service.TextService;

/** Serves models over HTTP, from when it is made until it is closed. */
public final class TranslationServer implements AutoCloseable {
  /** How often the models' locations and the age of files are looked at. */
  private static final Duration ROUND = Duration.ofSeconds(1);

  /** DeepL's clients ask for a document every five seconds. */
  private static final Duration LAST_DOWNLOADS = Duration.ofSeconds(12);

  private final ServerOptions options;
  private final Listener listener;
  private final Services services;
  private final Lanes lanes;
  private final Path uploads;
  private final Future<?> rounds;
  private final ScheduledExecutorService upkeep = Executors.newScheduledThreadPool(1);

  /**
   * Loads the models and starts to answer.
   *
   * @param log hears of swapped models and of faults, but never a text or a key
   */
  public static TranslationServer start(ServerOptions options, Progress log) throws IOException {
    Lanes lanes = new Lanes(options.threads(), options.limits());
    Listener listener = new Listener(options.access(), lanes.capacity());
    try {
      return new TranslationServer(options, lanes, listener, log);
    } catch (IOException | RuntimeException e) {
      listener.close();
      throw e;
    }
  }

  private TranslationServer(ServerOptions options, Lanes lanes, Listener listener, Progress log)
      throws IOException {
    this.options = options;
    this.lanes = lanes;
    this.listener = listener;
    GlossaryStore glossaries = new GlossaryStore(options.glossaries(), log);
    ServedModels models =
        new ServedModels(
            options.models(),
            options.translation().withSearch(options.beam()).withThreads(options.threads()),
            options.memories());
    uploads = Files.createTempDirectory("metataxis-server");
    LongAdder characters = new LongAdder();
    FaultLog faults = new FaultLog(log);
    services =
        new Services(
            models,
            new TextService(models, options.beam(), lanes, options.limits(), characters),
            new CorrectionService(models, lanes, options.limits()),
            new FileJobs(uploads, models, lanes, characters, faults),
            glossaries,
            options.limits(),
            characters);
    Monitoring monitoring = new Monitoring(lanes, characters);
    listen(monitoring, faults);
    rounds =
        upkeep.scheduleWithFixedDelay(
            () -> {
              models.refresh(log).forEach(monitoring::count);
              services.files().expire(Instant.now().minus(options.limits().fileLife()));
            },
            ROUND.toMillis(),
            ROUND.toMillis(),
            TimeUnit.MILLISECONDS);
  }

  private void listen(Monitoring monitoring, FaultLog faults) throws IOException {
    ApiKey key = new ApiKey(options.access().key());
    SiteGuard sites = options.access().guard();
    Router router =
        new Router(
            List.of(
                new DeepL(services),
                new Apertium(services),
                new OwnApi(services, key.isRequired(), options.example()),
                new TranslationPage(),
                monitoring,
                new LibreTranslate(services, key.isRequired())),
            sites,
            new BodyReader(options.limits().bodyBytes(), options.limits().fileBytes(), uploads),
            key,
            new RequestMetrics(monitoring.registry()),
            faults);
    listener.start(sites.sharing(router), router::handleError);
  }

  /** Returns the address of its page. */
  public URI address() {
    String host = options.access().host();
    return URI.create("http://" + HostPort.normalizeHost(host) + ":" + listener.port() + "/");
  }

  /** Returns the language pairs that it serves. */
  public List<LanguagePair> pairs() {
    return services.models().pairs();
  }

  /** Refuses new translations, finishes those that it has taken, and stops. */
  @Override
  public void close() throws IOException {
    ServedModels models = services.models();
    try (models;
        listener) {
      rounds.cancel(false);
      upkeep.shutdown();
      finishWork();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      Workspace.discard(uploads);
    }
  }

  private void finishWork() throws InterruptedException {
    Instant recently = Instant.now().minus(LAST_DOWNLOADS);
    lanes.drain();
    Instant end = Instant.now().plus(LAST_DOWNLOADS);
    while (services.files().isAwaitedSince(recently) && Instant.now().isBefore(end)) {
      Thread.sleep(50);
    }
    upkeep.awaitTermination(1, TimeUnit.MINUTES);
  }
}
