package org.metataxis.formats.splice;

import com.vladsch.flexmark.util.sequence.Html5Entities;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.HtmlTags;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/**
 * SRT and WebVTT. A cue is a unit, or each of its speakers' lines, and keeps its number of lines.
 *
 * @param web whether it is WebVTT
 */
public record Subtitles(boolean web) implements FormatFilter {
  private static final Pattern LINE = Pattern.compile("(?md)[^\\r\\n]*+(?:\\r\\n?|\\n|\\z)");
  private static final String TIME = "(?:\\d+:)?\\d{1,2}:\\d{1,2}(?:[,.:]\\d{1,3})?";
  private static final Pattern TIMING =
      Pattern.compile("\\s*" + TIME + "\\s*-->\\s*" + TIME + "(?!\\S)");
  private static final Pattern SPEAKER =
      Pattern.compile("\\s*(?:<[^>v]*>)*(?:[-–—♪]|>>|&gt;|<v[ .]|\\p{Lu}{2,}:)");
  private static final Pattern TAG =
      Pattern.compile("</?[A-Za-z][^<>\\r\\n]*>|<" + TIME + ">|\\{\\\\[^}]*}|\\r\\n?|\\n");
  private static final Pattern ENTITY = Pattern.compile("&#?\\w+;");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String text = file.text();
    if (web && !text.startsWith("WEBVTT")) {
      throw new BadInputException(file.name(), 1, "does not start with WEBVTT");
    }
    List<MatchResult> lines = LINE.matcher(text).results().toList();
    Edits edits = new Edits(text);
    boolean timed = false;
    int next = 0;
    while (next < lines.size()) {
      MatchResult line = lines.get(next++);
      if (TIMING.matcher(line.group()).lookingAt()) {
        timed = true;
        next = cue(text, lines, next, edits, rewriting);
      } else if (line.group().contains("-->") || (!web && isStray(lines, next - 1))) {
        throw file.error(
            text,
            line.start(),
            "expected a cue's times, such as 00:00:01"
                + (web ? "." : ",")
                + "000 --> 00:00:03"
                + (web ? "." : ",")
                + "500");
      } else if (!timed && line.group().startsWith("Language:")) {
        edits.replace(
            line.start(), endOf(line), "Language: " + new LanguageMark(rewriting.language()).tag());
      }
    }
    return file.encode(edits.apply());
  }

  /** Between SRT's cues there are only their numbers. */
  private static boolean isStray(List<MatchResult> lines, int line) {
    return !lines.get(line).group().matches("[\\s\\d\\x1a\\ufeff]*");
  }

  private static int endOf(MatchResult line) {
    return line.start() + line.group().stripTrailing().length();
  }

  /** Translates the text that starts at a line, and returns the line after it. */
  private int cue(
      String text, List<MatchResult> lines, int first, Edits edits, Rewriting rewriting) {
    int start = first;
    int line = first;
    for (; isText(lines, line); line++) {
      if (!isText(lines, line + 1) || SPEAKER.matcher(lines.get(line + 1).group()).lookingAt()) {
        int from = lines.get(start).start();
        int to = endOf(lines.get(line));
        rewriting
            .changed(pieces(text.substring(from, to)))
            .ifPresent(unit -> edits.replace(from, to, write(unit)));
        start = line + 1;
      }
    }
    // Some SRT files have a blank line within a cue.
    boolean goesOn =
        !web
            && isText(lines, line + 1)
            && isStray(lines, line + 1)
            && lines.get(line).group().isBlank();
    return goesOn ? cue(text, lines, line + 1, edits, rewriting) : line;
  }

  private static boolean isText(List<MatchResult> lines, int line) {
    if (line >= lines.size()
        || lines.get(line).group().isBlank()
        || lines.get(line).group().matches("(?s)\\s*\\d.*-->.*")) {
      return false;
    }
    boolean beforeTimes =
        line + 1 < lines.size() && TIMING.matcher(lines.get(line + 1).group()).lookingAt();
    return !beforeTimes || isStray(lines, line);
  }

  private List<Piece> pieces(String cue) {
    return Piece.split(cue, TAG, Subtitles::tag).stream()
        .map(piece -> web && piece.isText() ? Piece.text(resolve(piece.data())) : piece)
        .toList();
  }

  private static Piece tag(String tag) {
    return tag.isBlank() ? Piece.tag(PieceRole.WRAP, tag, "") : HtmlTags.of(tag, Piece.MARKUP);
  }

  private static String resolve(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(
            entity -> Matcher.quoteReplacement(Html5Entities.entityToString(entity.group())));
  }

  /** A blank line would end the cue, and SRT has no way to escape an arrow or a tag. */
  private String write(List<Piece> unit) {
    UnaryOperator<String> escape =
        web
            ? XmlElement::escape
            : text -> text.replace("-->", "->").replaceAll("<(?=/?[A-Za-z])", "< ");
    return Piece.join(unit, escape).replaceAll("(?>(\\r\\n|\\r|\\n))\\s*\\R", "$1").strip();
  }
}
