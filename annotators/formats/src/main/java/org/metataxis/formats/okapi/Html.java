package org.metataxis.formats.okapi;

import com.vladsch.flexmark.util.sequence.Html5Entities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import net.htmlparser.jericho.CharacterEntityReference;
import net.htmlparser.jericho.Source;
import net.htmlparser.jericho.StartTag;
import net.htmlparser.jericho.StartTagType;
import net.sf.okapi.common.resource.Code;
import net.sf.okapi.common.resource.TextFragment;
import net.sf.okapi.filters.html.HtmlFilter;
import net.sf.okapi.filters.html.Parameters;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.xml.Attributes;
import org.metataxis.files.xml.Edits;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.HtmlTags;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** HTML and XHTML. */
public final class Html implements FormatFilter {
  private static final Pattern CHARSET =
      Pattern.compile(
          "(?i)<(?:meta\\s[^>]*?charset|\\?xml[^>]*?encoding)\\s*=\\s*[\"']?(\\w[\\w.:-]*)");
  private static final Pattern ENTITY = Pattern.compile("&[A-Za-z]\\w{0,31};");
  private static final Pattern TAG = Pattern.compile("<[^>]*>");

  /** Takes the place of the ampersand in an entity that Okapi does not know, and would escape. */
  private static final char MASK = '\uf8f0';

  private static final Pattern MASKED = Pattern.compile(MASK + "(\\w+;)");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String page = fragment(file.text(CHARSET), rewriting);
    boolean wasUtf8 = !file.isAscii() && file.encoding() == null;
    boolean declares =
        !wasUtf8 && !CHARSET.matcher(page).find() && page.chars().anyMatch(c -> c > 0x7f);
    return file.encode(marked(page, new LanguageMark(rewriting.language()), declares));
  }

  /** Translates HTML, which may be a part of another file. */
  public static String fragment(String html, Rewriting rewriting) {
    if (html.isBlank()) {
      return html;
    }
    String masked =
        ENTITY
            .matcher(html)
            .replaceAll(
                entity ->
                    CharacterEntityReference.getCodePointFromCharacterReferenceString(
                                entity.group())
                            < 0
                        ? MASK + entity.group().substring(1)
                        : "$0");
    HtmlFilter filter = new HtmlFilter();
    filter.setParameters(new Parameters(Html.class.getResource("html.yml")));
    return MASKED.matcher(new Inline().run(filter, masked, rewriting)).replaceAll("&$1");
  }

  /** Marks the page, and each element that was marked with the page's language. */
  private static String marked(String page, LanguageMark language, boolean declaresEncoding) {
    Edits edits = new Edits(page);
    Source parsed = new Source(page);
    parsed.setLogger(null);
    parsed.fullSequentialParse();
    String former = "";
    for (StartTag start : parsed.getAllStartTags(StartTagType.NORMAL)) {
      String tag = start.toString();
      boolean root = start.getName().equals("html");
      if (root) {
        former = Attributes.get(tag, Attributes.get(tag, "lang").isEmpty() ? "xml:lang" : "lang");
        tag = former.isEmpty() ? Attributes.set(tag, "lang", language.tag()) : tag;
      }
      for (String name : List.of("lang", "xml:lang")) {
        String code = Attributes.get(tag, name);
        tag =
            !code.isEmpty() && LanguageCode.same(code, former)
                ? Attributes.set(tag, name, language.tag())
                : tag;
      }
      if (root || (start.getName().equals("body") && !Attributes.get(tag, "dir").isEmpty())) {
        boolean turns =
            language.isRightToLeft() != Attributes.get(tag, "dir").equalsIgnoreCase("rtl");
        tag = turns ? Attributes.set(tag, "dir", language.isRightToLeft() ? "rtl" : "ltr") : tag;
      }
      if (Attributes.get(tag, "http-equiv").equalsIgnoreCase("content-language")) {
        tag = Attributes.set(tag, "content", language.tag());
      }
      boolean head = declaresEncoding && start.getName().equals("head");
      edits.replace(
          start.getBegin(), start.getEnd(), tag + (head ? "<meta charset=\"utf-8\"/>" : ""));
    }
    return edits.apply();
  }

  private static final class Inline extends RoundTrip {
    @Override
    List<Piece> text(String text) {
      List<Piece> pieces = new ArrayList<>();
      for (Piece piece : Piece.split(text, MASKED, Inline::entity)) {
        pieces.addAll(
            piece.role() == PieceRole.TEXT ? Piece.flowing(piece.data()) : List.of(piece));
      }
      return pieces;
    }

    private static Piece entity(String masked) {
      return new Piece(
          PieceRole.LITERAL,
          masked,
          Html5Entities.entityToString("&" + masked.substring(1)),
          Piece.TEXT);
    }

    @Override
    Piece code(Code code, String tag, int id) {
      Piece piece = HtmlTags.of(tag, id);
      if (code.getTagType() != TextFragment.TagType.PLACEHOLDER
          || !tag.contains("</")
          || piece.detail().isEmpty()) {
        return piece;
      }
      // Okapi gives an element that is not to be translated as one code.
      String shown =
          CharacterEntityReference.decodeCollapseWhiteSpace(TAG.matcher(tag).replaceAll(""));
      return shown.isBlank()
          ? piece.as(PieceRole.OBJECT)
          : new Piece(PieceRole.LITERAL, tag, shown, id);
    }

    @Override
    Optional<List<Piece>> translate(List<Piece> unit, Rewriting rewriting) {
      return Optional.of(HiddenElements.translate(unit, shown -> translateShown(shown, rewriting)));
    }

    /** Links that follow each other without a word between them are a menu, not a sentence. */
    private static List<Piece> translateShown(List<Piece> unit, Rewriting rewriting) {
      List<Piece> written = new ArrayList<>();
      int start = 0;
      boolean afterLink = false;
      for (int i = 0; i <= unit.size(); i++) {
        if (i == unit.size()
            || (afterLink
                && isLink(unit.get(i), PieceRole.OPEN)
                && isLink(unit.get(start), PieceRole.OPEN))) {
          written.addAll(rewriting.changed(unit.subList(start, i)).orElse(unit.subList(start, i)));
          start = i;
        }
        if (i < unit.size() && !unit.get(i).data().isBlank()) {
          afterLink = isLink(unit.get(i), PieceRole.CLOSE);
        } else if (i < unit.size() && i == start) {
          written.add(unit.get(start++));
        }
      }
      return written;
    }

    private static boolean isLink(Piece piece, PieceRole role) {
      return piece.role() == role && piece.detail().equals("a");
    }
  }
}
