package org.metataxis.formats.subtitles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.formats.file.SourceFile;

/** Finds what is said in the cues of SRT and WebVTT. */
final class CueReader {
  static final String TIME = "(?:\\d+:)?\\d{1,2}:\\d{1,2}(?:[,.:]\\d{1,3})?";

  private static final Pattern LINE = Pattern.compile("(?md)[^\\r\\n]*+(?:\\r\\n?|\\n|\\z)");
  private static final Pattern TIMING =
      Pattern.compile("\\s*(" + TIME + ")\\s*-->\\s*(" + TIME + ")(?!\\S)");
  private static final Pattern SPEAKER =
      Pattern.compile("\\s*(?:<[^>v]*>)*(?:[-–—♪]|>>|&gt;|<v[ .]|\\p{Lu}{2,}:)");

  /** What places a cue on the screen, and must stay at its start. */
  private static final Pattern PLACEMENT = Pattern.compile("(?:\\{\\\\an?\\d++})*+");

  private static final Pattern ASIDE = Pattern.compile("(?:NOTE|STYLE|REGION)(?:\\s|\\z)");

  private final SourceFile file;
  private final String text;
  private final boolean web;
  private final List<MatchResult> lines;
  private final List<Speech> speeches = new ArrayList<>();

  CueReader(SourceFile file, String text, boolean web) {
    this.file = file;
    this.text = text;
    this.web = web;
    this.lines = LINE.matcher(text).results().toList();
  }

  List<Speech> read() {
    int next = 0;
    while (next < lines.size()) {
      String line = line(next);
      Matcher timing = TIMING.matcher(line);
      if (timing.lookingAt()) {
        next = cue(next + 1, seconds(timing.group(1)), seconds(timing.group(2)));
      } else if (web
          && ASIDE.matcher(line).lookingAt()
          && !TIMING.matcher(line(next + 1)).lookingAt()) {
        while (!line(next).isBlank()) {
          next++;
        }
      } else if (line.contains("-->") || (!web && isStray(next))) {
        String point = web ? "." : ",";
        throw file.error(
            text,
            lines.get(next).start(),
            "expected a cue's times, such as 00:00:01%1$s000 --> 00:00:03%1$s500".formatted(point));
      } else {
        next++;
      }
    }
    return speeches;
  }

  private String line(int number) {
    return number < lines.size() ? lines.get(number).group() : "";
  }

  private static double seconds(String time) {
    String[] parts =
        time.replaceFirst("^(\\d+:\\d+:\\d+):", "$1.").replace(',', '.').split(":", -1);
    return Arrays.stream(parts)
        .mapToDouble(Double::parseDouble)
        .reduce(0, (sum, part) -> 60 * sum + part);
  }

  /** Between SRT's cues there are only their numbers. */
  private boolean isStray(int number) {
    return !line(number).matches("[\\s\\d\\x1a\\ufeff]*");
  }

  /** Reads the text that starts at a line, and returns the line after it. */
  private int cue(int first, double begins, double ends) {
    int start = first;
    int line = first;
    for (; isText(line); line++) {
      if (!isText(line + 1) || SPEAKER.matcher(line(line + 1)).lookingAt()) {
        Matcher placement = PLACEMENT.matcher(line(start));
        int from = lines.get(start).start() + (placement.lookingAt() ? placement.end() : 0);
        String said = text.substring(from, lines.get(line).end()).stripTrailing();
        speeches.add(new Speech(from, said, begins, ends, SPEAKER.matcher(said).lookingAt()));
        start = line + 1;
      }
    }
    // Some SRT files have a blank line within a cue.
    boolean goesOn = !web && isText(line + 1) && isStray(line + 1) && line(line).isBlank();
    return goesOn ? cue(line + 1, begins, ends) : line;
  }

  private boolean isText(int number) {
    if (line(number).isBlank() || line(number).matches("(?s)\\s*\\d.*-->.*")) {
      return false;
    }
    return !TIMING.matcher(line(number + 1)).lookingAt() || isStray(number);
  }
}
