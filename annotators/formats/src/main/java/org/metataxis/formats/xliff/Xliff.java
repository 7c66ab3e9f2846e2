package org.metataxis.formats.xliff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xliff.XliffLanguages;
import org.metataxis.files.xliff.XliffReader;
import org.metataxis.files.xliff.XliffUnit;
import org.metataxis.files.xliff.XliffWriter;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.prose.XmlContent;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.message.MessageSyntax;
import org.metataxis.language.message.MessageTranslator;
import org.metataxis.language.unit.Rewriting;

/**
 * XLIFF 1.2 and 2, also as Trados and memoQ write it. Each segment that lacks a translation and is
 * not locked gets one that asks for review.
 */
public final class Xliff implements FormatFilter {
  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String xml = file.text(XmlContent.ENCODING).stripLeading();
    LanguageMark language = new LanguageMark(rewriting.language());
    XliffReader reader = new XliffReader(XmlCursor.over(xml, file.name()), file.name());
    XliffWriter writer = new XliffWriter(xml, language.tag(), language::isNamedBy);
    MessageTranslator messages = new MessageTranslator(rewriting);
    MessageSyntax syntax = MessageSyntax.UNKNOWN.recognisedIn(sources(xml, file.name()));
    for (XliffUnit unit = reader.next(); unit != null; unit = reader.next()) {
      if (!unit.isGettextHeader() && !file.isOtherLanguage(unit.languages().source())) {
        rewriting.enterMessage(MessageContext.of(unit.key()));
        XliffInline inline =
            new XliffInline(xml, unit, rewriting, text -> messages.translate(text, syntax));
        new UnitFilling(xml, unit, writer, rewriting, inline).fill(file.name());
      }
    }
    Map<Boolean, List<XliffLanguages>> foreign =
        reader.declarations().stream()
            .collect(Collectors.partitioningBy(one -> file.isOtherLanguage(one.source())));
    List<XliffLanguages> own = Objects.requireNonNull(foreign.get(false));
    for (XliffLanguages other : Objects.requireNonNull(foreign.get(true))) {
      String cause =
          "has the source language "
              + other.source()
              + ", but the model translates from "
              + file.language();
      if (own.isEmpty()) {
        throw new BadInputException(
            file.name(), other.element().line(), cause + ". Use a model for " + other.source());
      }
      rewriting.warn(
          "the <file> in line " + other.element().line() + " " + cause + ". It is left as it is");
    }
    own.forEach(writer::declare);
    return file.encode(writer.written());
  }

  private static List<String> sources(String xml, String name) {
    List<String> sources = new ArrayList<>();
    for (XmlCursor cursor = XmlCursor.over(xml, name); cursor.nextStart(); ) {
      if (cursor.name().equals("source")) {
        sources.add(cursor.whole().text());
      }
    }
    return sources;
  }
}
