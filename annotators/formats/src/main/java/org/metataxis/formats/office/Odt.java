package org.metataxis.formats.office;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.Attributes;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Rewriting;

/** OpenDocument text. */
public final class Odt extends ArchiveFilter {
  private static final String PARTS = "(content|styles)\\.xml";
  private static final Pattern TEXT_PROPERTIES = Pattern.compile("<style:text-properties\\s[^>]*>");

  @Override
  void translate(Archive archive, SourceFile file, Rewriting rewriting) {
    if (archive.text("META-INF/manifest.xml").contains("encryption-data")) {
      throw new BadInputException(file.name(), "is encrypted. Save it again without a password");
    }
    archive.require("content\\.xml", "OpenDocument text");
    archive.refuseDoctypes(PARTS);
    LanguageMark language = new LanguageMark(rewriting.language());
    String former = languageIn(archive.text("styles.xml"), language);
    archive.editXml(
        PARTS,
        (xml, root) ->
            marked(new OdtProse(xml, rewriting).translated(root, false), former, language));
  }

  private static String attribute(String what, LanguageMark language) {
    return switch (language.script()) {
      case WESTERN -> "fo:" + what;
      case ASIAN -> "style:" + what + "-asian";
      case COMPLEX -> "style:" + what + "-complex";
    };
  }

  /** Returns the document's default language for text in the script of another. */
  private static String languageIn(String styles, LanguageMark other) {
    return TEXT_PROPERTIES
        .matcher(styles)
        .results()
        .map(tag -> Attributes.get(tag.group(), attribute("language", other)))
        .filter(code -> !code.isEmpty())
        .findFirst()
        .orElse("none");
  }

  private static String marked(String xml, String former, LanguageMark language) {
    String name = attribute("language", language);
    String country = language.country().isEmpty() ? "none" : language.country();
    return TEXT_PROPERTIES
        .matcher(xml)
        .replaceAll(
            found -> {
              String tag = found.group();
              if (Attributes.get(tag, name).equals(former)) {
                tag =
                    Attributes.set(
                        Attributes.set(tag, name, language.primary()),
                        attribute("country", language),
                        country);
              }
              return Matcher.quoteReplacement(tag);
            });
  }
}
