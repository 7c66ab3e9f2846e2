package org.metataxis.formats.okapi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.okapi.common.Event;
import net.sf.okapi.common.LocaleId;
import net.sf.okapi.common.filters.IFilter;
import net.sf.okapi.common.filterwriter.IFilterWriter;
import net.sf.okapi.common.resource.Code;
import net.sf.okapi.common.resource.ITextUnit;
import net.sf.okapi.common.resource.RawDocument;
import net.sf.okapi.common.resource.TextContainer;
import net.sf.okapi.common.resource.TextFragment;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** Runs a file through an Okapi filter and its writer. A subclass says what text and codes mean. */
abstract class RoundTrip {
  private static final String UTF_8 = "UTF-8";
  private static final Pattern REFERENCE = Pattern.compile("\\[#\\$(\\w+)[^\\]]*]");

  /** The tags and attributes that Okapi has taken out of codes, and refers to by an id. */
  private final Map<String, String> referents = new HashMap<>();

  /** Returns the pieces of a stretch of text. */
  List<Piece> text(String text) {
    return List.of(Piece.text(text));
  }

  /** Returns a code as a piece with this id. */
  Piece code(Code code, String tag, int id) {
    PieceRole role =
        switch (code.getTagType()) {
          case OPENING -> PieceRole.OPEN;
          case CLOSING -> PieceRole.CLOSE;
          case PLACEHOLDER -> PieceRole.OBJECT;
        };
    return new Piece(role, tag, String.valueOf(code.getId()), id);
  }

  /** Returns a unit's translation, unless it stays as it is. */
  Optional<List<Piece>> translate(List<Piece> unit, Rewriting rewriting) {
    return rewriting.changed(unit);
  }

  final String run(IFilter filter, String text, Rewriting rewriting) {
    return new String(
        run(filter, text.getBytes(StandardCharsets.UTF_8), rewriting), StandardCharsets.UTF_8);
  }

  final byte[] run(IFilter filter, byte[] file, Rewriting rewriting) {
    // Language marks are set afterwards. The writer only needs to know the direction of the text.
    LocaleId target =
        new LanguageMark(rewriting.language()).isRightToLeft() ? LocaleId.ARABIC : LocaleId.FRENCH;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (filter;
        RawDocument input =
            new RawDocument(new ByteArrayInputStream(file), UTF_8, LocaleId.ENGLISH, target)) {
      filter.open(input);
      try (IFilterWriter writer = filter.createFilterWriter()) {
        writer.setOptions(target, UTF_8);
        writer.setOutput(out);
        while (filter.hasNext()) {
          Event event = filter.next();
          remember(event);
          if (event.isTextUnit() && event.getTextUnit().isTranslatable()) {
            rewrite(event.getTextUnit(), target, rewriting);
          }
          writer.handleEvent(event);
        }
      }
    }
    return out.toByteArray();
  }

  private void remember(Event event) {
    if (event.isDocumentPart() && event.getDocumentPart().isReferent()) {
      referents.put(
          event.getDocumentPart().getId(),
          resolved(String.valueOf(event.getDocumentPart().getSkeleton())));
    } else if (event.isTextUnit() && event.getTextUnit().isReferent()) {
      ITextUnit unit = event.getTextUnit();
      String content = unit.getSource().toString();
      String around = Objects.toString(unit.getSkeleton(), "[#$$self$]");
      referents.put(unit.getId(), resolved(around.replace("[#$$self$]", content)));
    }
  }

  private String resolved(String data) {
    return REFERENCE
        .matcher(data)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(referents.getOrDefault(found.group(1), found.group())));
  }

  private void rewrite(ITextUnit unit, LocaleId target, Rewriting rewriting) {
    TextFragment content = unit.getSource().getUnSegmentedContentCopy();
    String coded = content.getCodedText();
    List<Piece> pieces = new ArrayList<>();
    int reached = 0;
    // A code is two characters of the coded text, and its id here is their offset.
    for (int at = 0; at + 1 < coded.length(); at++) {
      if (at >= reached && TextFragment.isMarker(coded.charAt(at))) {
        Code code = content.getCode(coded.charAt(at + 1));
        pieces.addAll(text(coded.substring(reached, at)));
        pieces.add(code(code, resolved(code.getData()), at));
        reached = at + 2;
      }
    }
    pieces.addAll(text(coded.substring(reached)));
    Optional<List<Piece>> translation = translate(pieces, rewriting);
    if (translation.isPresent()) {
      StringBuilder written = new StringBuilder();
      for (Piece piece : translation.get()) {
        written.append(piece.id() < 0 ? piece.data() : coded.substring(piece.id(), piece.id() + 2));
      }
      content.setCodedText(written.toString());
      unit.setTarget(target, new TextContainer(content));
    }
  }
}
