package org.metataxis.server;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.metataxis.core.text.BadInputException;

/** Jetty, bound to an address. */
final class Listener implements AutoCloseable {
  /** Room in a request's head for the longest text in a query. */
  private static final int HEAD_BYTES = 1 << 20;

  /** Threads for requests that translate nothing, and for Jetty itself. */
  private static final int SPARE_THREADS = 64;

  private static final Duration SILENCE = Duration.ofSeconds(30);
  private static final Duration LAST_ANSWERS = Duration.ofSeconds(10);

  private final Server jetty;
  private final ServerConnector connector;

  /** Takes the port at once, so that one that is in use shows before any model is loaded. */
  Listener(Access access, int admitted) {
    QueuedThreadPool threads = new QueuedThreadPool(admitted + SPARE_THREADS);
    threads.setName("metataxis-http");
    jetty = new Server(threads);
    jetty.setStopTimeout(LAST_ANSWERS.toMillis());
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(HEAD_BYTES);
    connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(access.address().getHostAddress());
    connector.setPort(access.port());
    connector.setIdleTimeout(SILENCE.toMillis());
    connector.setShutdownIdleTimeout(100);
    connector.setAcceptQueueSize(admitted + SPARE_THREADS);
    jetty.addConnector(connector);
    try {
      connector.open();
    } catch (IOException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new BadInputException(
          "Cannot listen on " + access + ": " + cause.getMessage() + ". Choose another");
    }
  }

  int port() {
    return connector.getLocalPort();
  }

  void start(Handler handler, Request.Handler errors) throws IOException {
    jetty.setHandler(new GracefulHandler(handler));
    jetty.setErrorHandler(errors);
    try {
      jetty.start();
    } catch (Exception e) {
      throw new IOException("The server did not start", e);
    }
  }

  /** Lets the answers that are on their way arrive. */
  @Override
  public void close() throws IOException {
    try {
      jetty.stop();
    } catch (Exception e) {
      throw new IOException("Not all answers could be sent before the server stopped", e);
    } finally {
      connector.close();
    }
  }
}
