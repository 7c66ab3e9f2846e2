package org.metataxis.formats.office;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.prose.ElementProse;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.formats.prose.XmlContent;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/**
 * The text of DrawingML, in which slides, charts and diagrams are written, and the descriptions of
 * pictures. Word and Excel add paragraphs of their own kinds.
 */
class DrawingProse extends ElementProse<XmlElement> {
  /** What the spell checker notes, and splits runs by. */
  private static final Pattern PROOFING = Pattern.compile("\\s(?:err|dirty|smtClean)=\"\\w*\"");

  /** Where a chart keeps the names of its series and categories. */
  private static final Set<String> CHART_STRINGS = Set.of("strCache", "multiLvlStrCache", "strLit");

  DrawingProse(String xml, Rewriting rewriting) {
    super(xml, rewriting);
  }

  /** Translates each part whose name matches, and marks the language of its runs. */
  static void translate(Archive archive, String parts, Rewriting rewriting) {
    archive.editXml(
        parts,
        (xml, root) -> marked(new DrawingProse(xml, rewriting).translated(root, false), rewriting));
  }

  /** Gives the target language to the runs that name one. */
  static String marked(String xml, Rewriting rewriting) {
    String code = new LanguageMark(rewriting.language()).withCountry();
    return xml.replaceAll("(<a:(?:rPr|endParaRPr|defRPr)\\b[^>]*\\slang=\")[^\"]*", "$1" + code);
  }

  @Override
  protected @Nullable PieceRole roleOf(XmlElement element) {
    return null;
  }

  @Override
  protected boolean translates(XmlElement element, boolean inherited) {
    return inherited || CHART_STRINGS.contains(element.name());
  }

  @Override
  protected String startTag(XmlElement element) {
    String tag = element.startTag(text);
    if (element.name().equals("docPr") || element.name().equals("cNvPr")) {
      for (String attribute : List.of("title", "descr")) {
        tag = XmlContent.withTranslated(tag, element, attribute, rewriting);
      }
    }
    return tag;
  }

  @Override
  protected @Nullable String ownContent(XmlElement element) {
    return element.name().equals("p") ? paragraph(element) : null;
  }

  private String paragraph(XmlElement paragraph) {
    String prefix = paragraph.prefix();
    List<RunContent> content = new ArrayList<>();
    for (XmlElement child : paragraph.children()) {
      String written = child.written(text);
      content.add(
          switch (child.name()) {
            case "r" ->
                new RunContent.Words(
                    format(child), child.child("t").map(XmlElement::text).orElse(""));
            case "br" -> new RunContent.Atom(PieceRole.BREAK, written);
            case "fld" -> RunContent.Atom.kept(written, child.text().strip());
            case "pPr", "endParaRPr" -> new RunContent.Atom(UnitBoundary.of(written));
            default -> new RunContent.Atom(PieceRole.OBJECT, written);
          });
    }
    BinaryOperator<String> run =
        (format, words) ->
            (format.isEmpty() ? "<" + prefix + "r>" : format)
                + "<%1$st>%2$s</%1$st></%1$sr>".formatted(prefix, XmlElement.escape(words));
    return new Runs(content, run).translated(rewriting).orElse(paragraph.content(text));
  }

  private String format(XmlElement run) {
    String properties = run.child("rPr").map(element -> element.written(text)).orElse("");
    return run.startTag(text) + PROOFING.matcher(properties).replaceAll("");
  }
}
