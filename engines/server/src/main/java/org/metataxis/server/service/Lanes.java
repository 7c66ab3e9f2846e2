package org.metataxis.server.service;

import java.util.List;

/** A lane for each kind of work, so that large work never stands before small. */
public final class Lanes {
  /** A request with up to this many characters counts as short. */
  private static final int SHORT = 1000;

  private final Lane shortTexts;
  private final Lane longTexts;
  private final Lane files;
  private final Lane corrections;
  private volatile boolean open = true;

  /** A text runs on one thread, and a file on all. */
  public Lanes(int threads, ServerLimits limits) {
    shortTexts = new Lane("short texts", threads, limits.waiting(), limits.textTime());
    longTexts = new Lane("long texts", threads, limits.waiting(), limits.textTime());
    files = new Lane("files", 1, limits.waiting(), limits.fileTime());
    corrections = new Lane("corrections", 1, limits.waiting(), limits.textTime());
  }

  Lane forText(int characters) {
    return characters <= SHORT ? shortTexts : longTexts;
  }

  Lane forFiles() {
    return files;
  }

  Lane forCorrections() {
    return corrections;
  }

  /** Returns all lanes. */
  public List<Lane> all() {
    return List.of(shortTexts, longTexts, files, corrections);
  }

  /** Returns how many translations may be running or waiting in all. */
  public int capacity() {
    return all().stream().mapToInt(Lane::capacity).sum();
  }

  /** Tells whether new work is taken. */
  public boolean areOpen() {
    return open;
  }

  /** Refuses new work, and waits for all that was admitted. */
  public void drain() throws InterruptedException {
    all().forEach(Lane::close);
    open = false;
    for (Lane lane : all()) {
      lane.awaitEmpty();
    }
  }
}
