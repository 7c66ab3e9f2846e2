package org.metataxis.formats.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.xml.Edits;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.prose.ElementProse;
import org.metataxis.formats.prose.MaskedText;
import org.metataxis.formats.prose.Templates;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** Translates the text of HTML, and the attributes that a reader sees. */
public final class HtmlProse extends ElementProse<HtmlElement> {
  private static final Pattern NOT_DISPLAYED = Pattern.compile("display\\s*:\\s*none");
  private static final List<String> ATTRIBUTES =
      List.of("title", "alt", "aria-label", "placeholder", "label", "summary", "content", "value");
  private static final Pattern DESCRIBING =
      Pattern.compile("keywords|(twitter:|og:)?description|(twitter|og):title");

  private final HtmlText content;
  private final Predicate<String> isOtherLanguage;

  private HtmlProse(MaskedText html, Predicate<String> isOtherLanguage, Rewriting rewriting) {
    super(html.original(), rewriting);
    this.content = new HtmlText(html);
    this.isOtherLanguage = isOtherLanguage;
  }

  /** Returns the translation of a page, or of a part of another file. */
  public static String translate(MaskedText html, SourceFile file, Rewriting rewriting) {
    HtmlElement root = HtmlTree.parse(html.masked());
    String own = HtmlLanguage.of(root);
    Predicate<String> isThird =
        code ->
            LanguageCode.isCode(file.language())
                ? file.isOtherLanguage(code) && !LanguageCode.same(code, own)
                : LanguageCode.isCode(own)
                    && LanguageCode.isCode(code)
                    && !LanguageCode.same(code, own);
    return new HtmlProse(html, isThird, rewriting).translated(root, true);
  }

  /** Returns a start tag that stands by itself, with its attributes translated. */
  public static String translateTag(String tag, Rewriting rewriting) {
    MaskedText html = new MaskedText(tag);
    Templates.cover(html, at -> false);
    List<HtmlElement> found = HtmlTree.parse(html.masked()).children();
    return found.size() == 1 && found.get(0).contentStart() == tag.length()
        ? new HtmlProse(html, code -> false, rewriting).startTag(found.get(0))
        : tag;
  }

  @Override
  protected @Nullable PieceRole roleOf(HtmlElement element) {
    if (!element.isInline()) {
      return null;
    }
    return switch (element.name()) {
      case "br" -> PieceRole.BREAK;
      case "img", "input" -> PieceRole.OBJECT;
      case "", "wbr" -> PieceRole.POINT;
      default -> {
        if (element.contentStart() == element.end()) {
          yield PieceRole.POINT;
        }
        if (element.isIcon()) {
          yield PieceRole.OBJECT;
        }
        yield isHidden(element) ? PieceRole.VARIABLE : PieceRole.OPEN;
      }
    };
  }

  /** It holds an alternative that a script shows, or a tooltip, and is no part of the sentence. */
  private static boolean isHidden(HtmlElement element) {
    return element.valueOf("hidden").isPresent()
        || NOT_DISPLAYED.matcher(element.get("style")).find();
  }

  @Override
  protected boolean translates(HtmlElement element, boolean inherited) {
    if (HtmlNames.isRaw(element.name())) {
      return false;
    }
    boolean silent = element.wish().isEmpty() && element.language().isEmpty();
    return silent ? inherited && !HtmlNames.isCode(element.name()) : isWanted(element, true);
  }

  /** The nearest element that says something decides, on the wish and on the language. */
  private boolean isWanted(HtmlElement element, boolean codeStays) {
    Optional<Boolean> wish = Optional.empty();
    String language = "";
    for (HtmlElement outer = element; outer != null; outer = outer.parent()) {
      wish = wish.or(outer::wish);
      wish =
          wish.isEmpty() && codeStays && HtmlNames.isCode(outer.name()) ? Optional.of(false) : wish;
      language = language.isEmpty() ? outer.language() : language;
    }
    return wish.orElse(true) && !isOtherLanguage.test(language);
  }

  @Override
  protected String startTag(HtmlElement element) {
    String tag = element.startTag(text);
    Edits edits = new Edits(tag);
    for (String attribute : ATTRIBUTES) {
      element
          .valueOf(attribute)
          .filter(value -> isText(element, attribute) && isWanted(element, false))
          .ifPresent(value -> translateValue(value, element.start(), edits));
    }
    if (element.name().equals("option") && element.valueOf("value").isEmpty()) {
      keepValue(element, edits);
    }
    return edits.apply();
  }

  private static boolean isText(HtmlElement element, String attribute) {
    return switch (attribute) {
      case "title" -> !element.name().matches("link|style");
      case "summary" -> element.name().equals("table");
      case "label" -> element.name().matches("optgroup|option|track|tab|tabitem");
      case "value" ->
          element.name().equals("input") && element.get("type").matches("button|reset|submit");
      case "content" ->
          element.name().equals("meta")
              && Stream.of("name", "property", "itemprop")
                  .map(element::get)
                  .anyMatch(DESCRIBING.asMatchPredicate());
      default -> true;
    };
  }

  private void translateValue(Span value, int tagStart, Edits edits) {
    char before = text.charAt(value.start() - 1);
    String added = before == '"' || before == '\'' ? "" : "\"";
    UnitBoundary.changed(pieces(value.start(), value.end()), rewriting)
        .map(unit -> Piece.join(unit, words -> content.escape(words, before == '\'' ? '\'' : '"')))
        .ifPresent(
            written ->
                edits.replace(
                    value.start() - tagStart, value.end() - tagStart, added + written + added));
  }

  /** Without a value, an option submits its text. */
  private void keepValue(HtmlElement option, Edits edits) {
    String submitted = option.content(text).strip().replaceAll("\\s+", " ");
    boolean hasWords =
        pieces(option.contentStart(), option.contentEnd()).stream()
            .anyMatch(
                piece -> piece.isText() && piece.data().codePoints().anyMatch(Character::isLetter));
    if (hasWords && option.children().isEmpty() && isWanted(option, true)) {
      int at = option.contentStart() - option.start() - 1;
      edits.replace(at, at, " value=\"" + submitted.replace("\"", "&quot;") + "\"");
    }
  }

  @Override
  protected List<Piece> pieces(int from, int to) {
    return content.pieces(from, to);
  }

  @Override
  protected Optional<String> translate(List<Piece> unit) {
    return UnitBoundary.changed(withMenusCut(withAlternativesJoined(unit)), rewriting)
        .map(pieces -> Piece.join(pieces, words -> content.escape(words, '<')));
  }

  /** Hidden elements that follow each other are one word of their sentence. */
  private static List<Piece> withAlternativesJoined(List<Piece> unit) {
    List<Piece> joined = new ArrayList<>();
    for (int first = 0, end; first < unit.size(); first = end) {
      end = first + 1;
      while (end < unit.size()
          && unit.get(first).role() == PieceRole.VARIABLE
          && unit.get(end).role() == PieceRole.VARIABLE) {
        end++;
      }
      joined.add(
          end == first + 1
              ? unit.get(first)
              : Piece.tag(
                  PieceRole.VARIABLE,
                  Piece.join(unit.subList(first, end), UnaryOperator.identity()),
                  ""));
    }
    return joined;
  }

  /** Links that follow each other without a word before or between them are no sentence. */
  private static List<Piece> withMenusCut(List<Piece> unit) {
    List<Piece> cut = new ArrayList<>();
    boolean menu =
        unit.stream()
            .filter(piece -> !piece.data().isBlank())
            .limit(1)
            .anyMatch(first -> isLink(first, PieceRole.OPEN));
    boolean afterLink = false;
    for (Piece piece : unit) {
      if (menu && afterLink && isLink(piece, PieceRole.OPEN)) {
        cut.add(UnitBoundary.of(""));
      }
      afterLink = piece.data().isBlank() ? afterLink : isLink(piece, PieceRole.CLOSE);
      cut.add(piece);
    }
    return cut;
  }

  private static boolean isLink(Piece piece, PieceRole role) {
    return piece.role() == role && piece.detail().equals("a");
  }
}
