package org.metataxis.formats.office;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.Tagged;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** The paragraphs of a part of a Word document. */
final class WordProse extends DrawingProse {
  private static final Set<String> CODE_STYLES =
      Set.of(
          "SourceCode",
          "VerbatimChar",
          "SourceText",
          "PreformattedText",
          "HTMLCode",
          "HTMLPreformatted");

  /** The content controls whose text is a value. */
  private static final Set<String> VALUES =
      Set.of("dropDownList", "comboBox", "date", "checkbox", "citation", "bibliography");

  private static final char NO_BREAK_HYPHEN = '‑';

  private final String w;
  private final Predicate<String> isThirdLanguage;
  private final WordFields fields = new WordFields();

  /** How often a text box or a description has changed so far. */
  private int changes;

  /**
   * Prepares to translate a part.
   *
   * @param w the prefix of Word's elements
   */
  WordProse(String xml, String w, Predicate<String> isThirdLanguage, Rewriting rewriting) {
    super(xml, rewriting);
    this.w = w;
    this.isThirdLanguage = isThirdLanguage;
  }

  @Override
  protected @Nullable String ownContent(XmlElement element) {
    if (!element.prefix().equals(w)) {
      return super.ownContent(element);
    }
    if (isValue(element)
        || (element.name().equals("p")
            && CODE_STYLES.contains(property(element, "pPr", "pStyle")))) {
      return passed(element).content(text);
    }
    return element.name().equals("p") ? paragraph(element) : null;
  }

  private String paragraph(XmlElement paragraph) {
    int before = changes;
    Runs runs = new Runs(contentOf(paragraph), this::run);
    rewriting.enterBlock(property(paragraph, "pPr", "pStyle"));
    return runs.translated(rewriting)
        .orElseGet(() -> changes == before ? paragraph.content(text) : runs.written());
  }

  private List<RunContent> contentOf(XmlElement parent) {
    WordFields.Level content = fields.level(items -> new Runs(items, this::run).written());
    for (XmlElement child : parent.children()) {
      if (child.qualifiedName().equals(w + "r")) {
        addRun(child, content);
      } else {
        content.add(other(child));
      }
    }
    return content.finish();
  }

  private RunContent other(XmlElement element) {
    String written = element.written(text);
    return switch (element.name()) {
      case "pPr", "smartTagPr", "customXmlPr" -> new RunContent.Atom(UnitBoundary.of(written));
      case "hyperlink", "ins", "moveTo", "smartTag", "customXml", "dir", "bdo" ->
          enclosed(element, element);
      case "fldSimple" ->
          WordFields.isProse(element.get(w + "instr")) ? enclosed(element, element) : kept(element);
      case "sdt" ->
          element
              .child("sdtContent")
              .filter(any -> !isValue(element))
              .map(inner -> enclosed(element, inner))
              .orElseGet(() -> kept(element));
      case "oMath", "oMathPara" -> new RunContent.Atom(PieceRole.OBJECT, written);
      case "del", "moveFrom" -> new RunContent.Atom(PieceRole.POINT, passed(element).written(text));
      default -> new RunContent.Atom(PieceRole.POINT, nested(element));
    };
  }

  private RunContent enclosed(XmlElement outer, XmlElement inner) {
    if (inner.children().isEmpty()) {
      return new RunContent.Atom(PieceRole.POINT, outer.written(text));
    }
    List<RunContent> content = contentOf(inner);
    String opening = text.substring(outer.start(), inner.contentStart());
    // The properties of a tag come first in it.
    if (inner.children().get(0).name().endsWith("Pr")
        && content.get(0) instanceof RunContent.Atom properties) {
      opening += properties.piece().data();
      content = content.subList(1, content.size());
    }
    return new RunContent.Enclosed(
        opening, content, text.substring(inner.contentEnd(), outer.end()));
  }

  private RunContent kept(XmlElement element) {
    String shown =
        Tagged.all(element).stream()
            .filter(one -> one.name().equals("t"))
            .map(XmlElement::text)
            .collect(Collectors.joining());
    return RunContent.Atom.kept(passed(element).written(text), shown);
  }

  private void addRun(XmlElement run, WordFields.Level content) {
    String start = run.startTag(text).contains("xmlns") ? run.startTag(text) : "<" + w + "r>";
    String format = start + run.child("rPr").map(properties -> properties.written(text)).orElse("");
    List<XmlElement> parts =
        run.children().stream().filter(part -> !part.name().equals("rPr")).toList();
    if (parts.isEmpty() || isHidden(run)) {
      content.add(new RunContent.Atom(PieceRole.POINT, passed(run).written(text)));
      return;
    }
    for (XmlElement part : parts) {
      String xml = format + nested(part) + "</" + w + "r>";
      switch (part.name()) {
        case "t" -> addText(part.text().replaceAll("[\\r\\n]", " "), format, isKept(run), content);
        case "noBreakHyphen" ->
            content.add(RunContent.Atom.kept(xml, String.valueOf(NO_BREAK_HYPHEN)));
        case "tab", "ptab", "br", "cr" -> content.add(new RunContent.Atom(PieceRole.BREAK, xml));
        case "drawing", "pict", "object", "AlternateContent", "sym", "ruby" ->
            content.add(
                new RunContent.Atom(
                    part.text().isBlank() || !isFloating(part) ? PieceRole.OBJECT : PieceRole.POINT,
                    xml));
        case "fldChar" -> content.mark(part.get(w + "fldCharType"), xml);
        default -> {
          fields.instruct(part.name().equals("instrText") ? part.text() : "");
          content.add(new RunContent.Atom(PieceRole.POINT, xml));
        }
      }
    }
  }

  /** A shape that is placed on the page is no word of the paragraph that anchors it. */
  private static boolean isFloating(XmlElement drawing) {
    return Tagged.all(drawing).stream().anyMatch(part -> part.name().equals("anchor"));
  }

  private void addText(String words, String format, boolean kept, WordFields.Level content) {
    if (!kept || words.isBlank()) {
      content.add(new RunContent.Words(format, words));
      return;
    }
    String core = words.strip();
    int start = words.indexOf(core);
    content.add(new RunContent.Words(format, words.substring(0, start)));
    content.add(RunContent.Atom.kept(run(format, core), core));
    content.add(new RunContent.Words(format, words.substring(start + core.length())));
  }

  private boolean isKept(XmlElement run) {
    return !fields.showProse()
        || CODE_STYLES.contains(property(run, "rPr", "rStyle"))
        || isThirdLanguage.test(property(run, "rPr", "lang"));
  }

  private boolean isHidden(XmlElement run) {
    return run.child("rPr")
        .flatMap(properties -> properties.child("vanish"))
        .filter(flag -> !flag.get(w + "val").matches("0|false|off"))
        .isPresent();
  }

  private static boolean isValue(XmlElement element) {
    return element.child("sdtPr").stream()
        .flatMap(properties -> properties.children().stream())
        .anyMatch(kind -> VALUES.contains(kind.name()));
  }

  private String property(XmlElement element, String properties, String name) {
    return element
        .child(properties)
        .flatMap(all -> all.child(name))
        .map(one -> one.get(w + "val"))
        .orElse("");
  }

  /** Returns an element with the text boxes and the descriptions in it translated. */
  private String nested(XmlElement element) {
    if (element.children().isEmpty()) {
      return element.written(text);
    }
    String translated = element.startTag(text) + content(element, false) + element.endTag(text);
    changes += translated.equals(element.written(text)) ? 0 : 1;
    return translated;
  }

  /** Notes the fields that start or end in an element that stays as it is. */
  private XmlElement passed(XmlElement element) {
    for (XmlElement part : Tagged.all(element)) {
      fields.pass(part.get(w + "fldCharType"));
      fields.instruct(part.name().equals("instrText") ? part.text() : "");
    }
    return element;
  }

  private String run(String format, String words) {
    return (format.isEmpty() ? "<" + w + "r>" : format)
        + "<%1$st xml:space=\"preserve\">%2$s</%1$st></%1$sr>"
            .formatted(w, XmlElement.escape(words));
  }
}
