package org.metataxis.formats.subtitles;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.prose.CharacterReferences;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.unit.HtmlTags;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/**
 * SRT and WebVTT. What a speaker says in a cue is a unit, together with the cues that its last
 * sentence runs into. Each cue keeps its number of lines.
 *
 * @param web whether it is WebVTT
 */
public record Subtitles(boolean web) implements FormatFilter {
  /** The most cues of one unit, for captions that never end a sentence. */
  private static final int MOST_CUES = 6;

  private static final Pattern TAG =
      Pattern.compile(
          "</?[A-Za-z][^<>\\r\\n]*>|<" + CueReader.TIME + ">|\\{\\\\[^}]*}|\\r\\n?|\\n");

  /** The field in WebVTT's header, which a blank line ends. */
  private static final Pattern LANGUAGE =
      Pattern.compile("WEBVTT.*+\\R(?:(?!Language:|NOTE).++\\R){0,50}+Language:(.*)");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String text = file.text();
    if (web && !text.startsWith("WEBVTT")) {
      throw new BadInputException(file.name(), 1, "does not start with WEBVTT");
    }
    Edits edits = new Edits(text);
    Matcher language = LANGUAGE.matcher(text);
    if (language.lookingAt()) {
      edits.replace(
          language.start(1), language.end(1), " " + new LanguageMark(rewriting.language()).tag());
    }
    List<Speech> all = new CueReader(file, text, web).read();
    boolean punctuated = 4 * all.stream().filter(Speech::endsSentence).count() >= all.size();
    for (int first = 0, end; first < all.size(); first = end) {
      end = first + 1;
      while (end < all.size()
          && end - first < MOST_CUES
          && all.get(end - 1).runsInto(all.get(end), punctuated)) {
        end++;
      }
      List<Speech> joined = all.subList(first, end);
      List<String> written = translate(joined, SourceFile.lineEnd(text), rewriting);
      for (int cue = 0; cue < written.size(); cue++) {
        edits.replace(joined.get(cue).start(), joined.get(cue).end(), written.get(cue));
      }
    }
    return file.encode(edits.apply());
  }

  /** Returns the text of each cue, or none if they stay as they are. */
  private List<String> translate(List<Speech> cues, String lineEnd, Rewriting rewriting) {
    if (cues.size() == 1) {
      return rewriting.changed(pieces(cues.get(0).text())).map(this::write).stream().toList();
    }
    List<List<Integer>> lengths =
        cues.stream()
            .map(cue -> cue.words().lines().map(line -> line.length() + 1).toList())
            .toList();
    return rewriting.changed(joined(cues)).stream()
        .flatMap(unit -> CueSharing.share(unit, lengths).stream())
        .map(lines -> lines.stream().map(this::write).collect(Collectors.joining(lineEnd)))
        .toList();
  }

  /** A tag that closes at the end of a line and opens again on the next is left out. */
  private List<Piece> joined(List<Speech> cues) {
    String text = cues.stream().map(Speech::text).collect(Collectors.joining("\n"));
    String flat = Segment.of(text.replaceAll("</(\\w+)>(\\s+)<\\1>", "$2"), "").unwrapped();
    return pieces(flat);
  }

  private List<Piece> pieces(String cue) {
    return Piece.split(cue, TAG, Subtitles::tag).stream()
        .map(
            piece ->
                web && piece.isText()
                    ? Piece.text(CharacterReferences.resolve(piece.data()))
                    : piece)
        .toList();
  }

  private static Piece tag(String tag) {
    return tag.isBlank() ? Piece.tag(PieceRole.WRAP, tag, "") : HtmlTags.of(tag, Piece.MARKUP);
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
