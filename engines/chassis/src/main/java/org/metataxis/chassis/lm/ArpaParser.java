package org.metataxis.chassis.lm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.BadInputException;

/** Parses one ARPA file. The header's counts are checked, and never used to size anything. */
final class ArpaParser {
  private static final Pattern COUNT = Pattern.compile("ngram\\s+(\\d{1,9})\\s*=\\s*(\\d{1,18})");
  private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)-inf(inity)?");

  /** Rounding makes some tools write a log probability slightly above zero. */
  private static final float MAX_LOG_PROB = 0.01f;

  /** Keeps every sum of weights finite. */
  private static final float MAX_MAGNITUDE = 1e6f;

  private static final int MAX_QUOTED = 40;

  private final LineReader lines;
  private final Vocabulary vocabulary;
  private final List<String> fields = new ArrayList<>();
  private String line = "";

  ArpaParser(LineReader lines, Vocabulary vocabulary) {
    this.lines = lines;
    this.vocabulary = vocabulary;
  }

  NgramTable parse() {
    LongArrayList counts = header();
    NgramTableBuilder table = new NgramTableBuilder(counts.size());
    for (int length = 1; length <= counts.size(); length++) {
      section(length, counts.getLong(length - 1), table);
    }
    if (!line.equals("\\end\\")) {
      throw unexpected("\\end\\ after the " + counts.size() + "-grams");
    }
    return table.build();
  }

  /** Skips whatever comes before the header, and returns its count for each length. */
  private LongArrayList header() {
    do {
      advance("there is no \\data\\ line; give a language model in the ARPA text format");
      if (line.matches("[iq]ARPA|Q?blmt( .*)?")) {
        throw lines.error(
            "this is IRSTLM's "
                + line.split(" ", 2)[0]
                + " format, whose numbers mean something else; convert it with compile-lm --text=yes");
      }
    } while (!line.equals("\\data\\"));
    LongArrayList counts = new LongArrayList();
    for (advance(); counts.isEmpty() || !line.startsWith("\\"); advance()) {
      int length = counts.size() + 1;
      Matcher count = COUNT.matcher(line);
      if (!count.matches() || Integer.parseInt(count.group(1)) != length) {
        throw unexpected("'ngram " + length + "=COUNT'");
      }
      if (length > NgramTable.MAX_ORDER) {
        throw lines.error("the order is above " + NgramTable.MAX_ORDER + "; use a lower one");
      }
      counts.add(Long.parseLong(count.group(2)));
    }
    return counts;
  }

  private void section(int length, long announced, NgramTableBuilder table) {
    String heading = "\\" + length + "-grams:";
    if (!line.equals(heading)) {
      if (announced == 0) {
        return;
      }
      throw unexpected(heading);
    }
    int[] words = new int[length];
    long found = 0;
    for (advance(); !line.startsWith("\\"); advance()) {
      entry(words, table);
      found++;
    }
    if (found != announced) {
      throw lines.error(
          String.format(
              Locale.ROOT,
              "the header announces %d %d-grams but there are %d; correct it or rebuild the model",
              announced,
              length,
              found));
    }
  }

  private void entry(int[] words, NgramTableBuilder table) {
    split();
    int length = words.length;
    if (fields.size() != length + 1 && fields.size() != length + 2) {
      throw unexpected("a log probability, a " + length + "-gram and perhaps a back-off weight");
    }
    float logProb = weight(fields.get(0));
    if (logProb > MAX_LOG_PROB) {
      throw lines.error("the log10 probability " + logProb + " is positive; it must be 0 or less");
    }
    float backoff = fields.size() == length + 2 ? weight(fields.get(length + 1)) : 0;
    for (int i = 0; i < length; i++) {
      words[i] = ArpaSpelling.id(fields.get(i + 1), vocabulary);
    }
    table.add(words, logProb, backoff);
  }

  /** Only spaces and tabs separate fields: a word may hold any other kind of white space. */
  private void split() {
    fields.clear();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || isSeparator(line.charAt(i))) {
        if (i > start) {
          fields.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
  }

  private float weight(String field) {
    float value;
    try {
      value = Float.parseFloat(field);
    } catch (NumberFormatException e) {
      value = MINUS_INFINITY.matcher(field).matches() ? Float.NEGATIVE_INFINITY : Float.NaN;
    }
    if (Float.isNaN(value) || value > MAX_MAGNITUDE) {
      throw lines.error("expected a log10 weight but found " + quoted(field));
    }
    return value < -MAX_MAGNITUDE ? NgramTableBuilder.LOG_ZERO : value;
  }

  private void advance() {
    advance("the file ends before \\end\\, so it is truncated; copy or build it again");
  }

  /** Moves to the next line that is not blank. */
  private void advance(String causeAtEnd) {
    do {
      String next = lines.next();
      if (next == null) {
        throw lines.error(causeAtEnd);
      }
      int from = 0;
      int to = next.length();
      while (from < to && isSeparator(next.charAt(from))) {
        from++;
      }
      while (from < to && isSeparator(next.charAt(to - 1))) {
        to--;
      }
      line = next.substring(from, to);
    } while (line.isEmpty());
  }

  private static boolean isSeparator(char c) {
    return c == ' ' || c == '\t';
  }

  private BadInputException unexpected(String expected) {
    return lines.error("expected " + expected + " but found " + quoted(line));
  }

  private static String quoted(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }
}
