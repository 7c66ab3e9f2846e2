package org.metataxis.formats.okapi;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.okapi.common.resource.Code;
import net.sf.okapi.filters.openoffice.ODFFilter;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.Attributes;
import org.metataxis.formats.file.Archive;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** OpenDocument text. */
public final class Odt implements FormatFilter {
  private static final String PARTS = "(content|styles)\\.xml";
  private static final Pattern TEXT_PROPERTIES = Pattern.compile("<style:text-properties\\s[^>]*>");

  /** Okapi would write these as plain white space, which the format collapses. */
  private static final Pattern WHITE_SPACE = Pattern.compile("(</?text:(?:s|tab))(?=[\\s/>])");

  private static final Pattern HIDDEN_SPACE =
      Pattern.compile("<(text:(?:s|tab))-kept([^>]*?)(?:/>|></\\1-kept>)");
  private static final Pattern CODE_STYLE =
      Pattern.compile("text:style-name=\"(Source_20_Text|Teletype)\"");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) throws IOException {
    Archive archive = Archive.of(file.name(), file.bytes());
    if (archive.text("META-INF/manifest.xml").contains("encryption-data")) {
      throw new BadInputException(file.name(), "is encrypted. Save it again without a password");
    }
    if (archive.names("content.xml").isEmpty()) {
      throw new BadInputException(file.name(), "is an archive, but holds no OpenDocument text");
    }
    archive.checkXml(PARTS, file.name());
    LanguageMark language = new LanguageMark(rewriting.language());
    String former = languageIn(archive.text("styles.xml"), language);
    archive.edit(PARTS, xml -> marked(translate(xml, rewriting), former, language));
    archive.edit("meta.xml", xml -> xml.replaceAll("(<dc:language>)[^<]*", "$1" + language.tag()));
    return archive.pack();
  }

  private static String translate(String xml, Rewriting rewriting) {
    String written =
        new Spans().run(new ODFFilter(), WHITE_SPACE.matcher(xml).replaceAll("$1-kept"), rewriting);
    return HIDDEN_SPACE.matcher(written).replaceAll("<$1$2/>");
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

  private static final class Spans extends RoundTrip {
    @Override
    List<Piece> text(String text) {
      return Piece.flowing(text);
    }

    @Override
    Piece code(Code code, String tag, int id) {
      Piece piece = super.code(code, tag, id);
      if (tag.matches("(?s)</?text:(tab-kept|line-break)\\b.*")) {
        return piece.as(PieceRole.BREAK);
      }
      if (tag.matches("(?s)</?text:s-kept\\b.*")) {
        return piece.as(PieceRole.WRAP);
      }
      // Any other element that holds text is a field, whose text the program computes.
      boolean translated =
          tag.matches(
              "(?s)<(text:(span|a|meta|ruby|ruby-base|note-body)|draw:[\\w-]+|svg:\\w+)[\\s>].*");
      return piece.role() == PieceRole.OPEN && (!translated || CODE_STYLE.matcher(tag).find())
          ? piece.as(PieceRole.OPEN_VERBATIM)
          : piece;
    }
  }
}
