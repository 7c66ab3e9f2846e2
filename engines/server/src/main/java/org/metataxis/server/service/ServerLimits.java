package org.metataxis.server.service;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.metataxis.server.http.Refusal;

/**
 * What a server takes on.
 *
 * @param characters the most text in one request
 * @param fileBytes the largest file
 * @param waiting how many requests may wait in each queue
 * @param textTime the longest that a text may wait and be translated
 * @param fileTime the same for a file
 * @param fileLife how long a translated file is kept
 */
public record ServerLimits(
    int characters,
    long fileBytes,
    int waiting,
    Duration textTime,
    Duration fileTime,
    Duration fileLife) {
  /** The limits unless others are given. */
  public static final ServerLimits DEFAULT =
      new ServerLimits(
          50_000, 32 << 20, 64, Duration.ofMinutes(1), Duration.ofHours(1), Duration.ofHours(1));

  /** The most texts in one request. */
  static final int TEXTS = 1000;

  /** A character takes up to this many bytes in a form or in JSON. */
  private static final int BYTES_PER_CHARACTER = 12;

  /** Returns the largest body without files. It holds the longest text, or a large glossary. */
  public int bodyBytes() {
    return (int) Math.min(1 << 30, Math.max(2 << 20, (long) BYTES_PER_CHARACTER * characters));
  }

  /** Returns the number of characters in a request's texts, which must be within the limits. */
  public int measure(List<String> texts) {
    int length = texts.stream().mapToInt(ServerLimits::lengthOf).sum();
    if (length > characters || texts.size() > TEXTS) {
      throw Refusal.tooLarge(
          String.format(
              Locale.ROOT,
              "A request may have %,d characters in %,d texts, and this has %,d in %,d. Send less at a time, or send a file",
              characters,
              TEXTS,
              length,
              texts.size()));
    }
    return length;
  }

  /** Returns the number of characters in a text. */
  public static int lengthOf(String text) {
    return text.codePointCount(0, text.length());
  }
}
