package org.metataxis.formats.okapi;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.okapi.filters.openxml.ConditionalParameters;
import net.sf.okapi.filters.openxml.OpenXMLFilter;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.Attributes;
import org.metataxis.formats.file.Archive;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** Word's documents. */
public final class Docx implements FormatFilter {
  private static final String STYLES = "word/styles\\d*\\.xml";
  private static final Pattern BREAK = Pattern.compile("[\\t\\n]");
  private static final Pattern LANGUAGE = Pattern.compile("<w:(?:lang|themeFontLang)\\s[^>]*>");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) throws IOException {
    Archive source = Archive.of(file.name(), file.bytes());
    if (source.names("word/[^/]+\\.xml").isEmpty()) {
      throw new BadInputException(file.name(), "is an archive, but holds no Word document");
    }
    source.checkXml("(?!customXml/item\\d).*\\.(xml|rels)", file.name());
    Archive target = Archive.of(file.name(), new Runs().run(filter(), file.bytes(), rewriting));
    LanguageMark language = new LanguageMark(rewriting.language());
    // Okapi strips every language mark, so all text takes that of the styles.
    for (String part : source.names(STYLES)) {
      target.edit(Pattern.quote(part), stripped -> withDefault(source.text(part)));
    }
    target.edit(STYLES + "|word/settings.xml", xml -> marked(xml, language));
    target.edit(
        "docProps/core.xml", xml -> xml.replaceAll("(<dc:language>)[^<]*", "$1" + language.tag()));
    return target.pack();
  }

  private static OpenXMLFilter filter() {
    OpenXMLFilter filter = new OpenXMLFilter();
    ConditionalParameters parameters = filter.getParameters();
    parameters.setAddTabAsCharacter(true);
    parameters.setAddLineSeparatorCharacter(true);
    parameters.setAllowWordStyleOptimisation(false);
    // These hold the names of authors and of pictures.
    parameters.setTranslateDocProperties(false);
    parameters.setTranslateWordGraphicName(false);
    parameters.setTranslateWordGraphicDescription(true);
    parameters.tsExcludeWordStyles.addAll(
        List.of(
            "SourceCode",
            "VerbatimChar",
            "SourceText",
            "PreformattedText",
            "HTMLCode",
            "HTMLPreformatted"));
    return filter;
  }

  private static String withDefault(String styles) {
    return styles.replaceFirst(
        "(?s)(<w:rPrDefault>(?:(?!<w:lang |</w:rPr>).)*+)(</w:rPr>)",
        "$1<w:lang w:val=\"en-US\"/>$2");
  }

  private static String marked(String xml, LanguageMark language) {
    String attribute =
        switch (language.script()) {
          case WESTERN -> "w:val";
          case ASIAN -> "w:eastAsia";
          case COMPLEX -> "w:bidi";
        };
    String code =
        language.primary() + (language.country().isEmpty() ? "" : "-" + language.country());
    return LANGUAGE
        .matcher(xml)
        .replaceAll(tag -> Matcher.quoteReplacement(Attributes.set(tag.group(), attribute, code)));
  }

  private static final class Runs extends RoundTrip {
    @Override
    List<Piece> text(String text) {
      return Piece.split(text, BREAK, found -> Piece.text(found).as(PieceRole.BREAK));
    }
  }
}
