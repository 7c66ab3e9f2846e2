package org.metataxis.cli.console;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.metataxis.flags.FlagNames;

/** Progress for a terminal: one bar on the last line, with notes scrolling above it. */
final class BarDisplay implements Display {
  private static final String CLEAR_LINE = "\r\u001b[K";
  private static final int REFRESH_MILLIS = 200;

  private final PrintWriter err;
  private final int columns;
  private @Nullable ProgressBar bar;

  BarDisplay(PrintWriter err, int columns) {
    this.err = err;
    this.columns = columns;
  }

  @Override
  public synchronized void begin(String stage, long total) {
    end();
    bar =
        ProgressBar.builder()
            .setTaskName(stage)
            .setInitialMax(total > 0 ? total : -1)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REFRESH_MILLIS)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1))
            .build();
  }

  @Override
  public synchronized void advance(long units) {
    if (bar != null) {
      bar.stepBy(units);
    }
  }

  @Override
  public void note(String message) {
    draw(FlagNames.reword(message) + "\n");
  }

  @Override
  public synchronized void end() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw("");
    }
  }

  private void draw(String text) {
    err.print(CLEAR_LINE + text);
    err.flush();
  }
}
