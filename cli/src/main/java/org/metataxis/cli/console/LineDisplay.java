package org.metataxis.cli.console;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.metataxis.flags.FlagNames;

/** Progress for a log: a line when a stage starts, and one every ten seconds while it lasts. */
final class LineDisplay implements Display {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(10);

  private final PrintWriter err;
  private String stage = "";
  private long total;
  private long done;
  private long started;
  private long lastLine;

  LineDisplay(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void begin(String stage, long total) {
    this.stage = stage;
    this.total = total;
    done = 0;
    started = System.nanoTime();
    note(stage);
  }

  @Override
  public synchronized void advance(long units) {
    done += units;
    if (System.nanoTime() - lastLine >= INTERVAL) {
      note(
          stage
              + ": "
              + (total > 0 ? 100 * done / total + "%" + timeLeft() : String.valueOf(done)));
    }
  }

  /** Says nothing where less than two minutes are left. */
  private String timeLeft() {
    long minutes =
        Math.round(
            (double) (System.nanoTime() - started)
                / Math.max(1, done)
                * (total - done)
                / TimeUnit.MINUTES.toNanos(1));
    return minutes < 2 ? "" : ", about " + minutes + " minutes left";
  }

  @Override
  public synchronized void note(String message) {
    err.println(FlagNames.reword(message));
    lastLine = System.nanoTime();
  }

  @Override
  public void end() {}
}
