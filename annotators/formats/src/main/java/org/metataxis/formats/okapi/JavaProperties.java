package org.metataxis.formats.okapi;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.okapi.filters.properties.Parameters;
import net.sf.okapi.filters.properties.PropertiesFilter;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** Java's resource bundles. */
public final class JavaProperties implements FormatFilter {
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");
  private static final Pattern BROKEN_ESCAPE =
      Pattern.compile("(?m)^(?![ \\t]*[#!]).*?(?<!\\\\)(?:\\\\\\\\)*+\\\\u(?!\\p{XDigit}{4})");
  private static final Pattern ARGUMENT = Pattern.compile("\\{\\d+[,}]|''");

  /** What MessageFormat takes for quoted braces. */
  private static final Pattern QUOTED = Pattern.compile("(?<!')'[{}][^']*'(?!')");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    // A program that reads ISO 8859-1 understands escapes, and so does one that reads UTF-8.
    boolean utf8 =
        Arrays.equals(
            file.bytes(),
            new String(file.bytes(), StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    boolean latin = !utf8 && file.encoding() == null;
    String text =
        new SourceFile(
                file.name(), file.bytes(), latin ? StandardCharsets.ISO_8859_1 : file.encoding())
            .text();
    Matcher broken = BROKEN_ESCAPE.matcher(text);
    if (broken.find()) {
      throw file.error(
          text, broken.end(), "a \\u needs four hexadecimal digits. Write a backslash as \\\\");
    }
    PropertiesFilter filter = new PropertiesFilter();
    Parameters parameters = filter.getParameters();
    parameters.setUseCodeFinder(false);
    parameters.setEscapeExtendedChars(latin || file.isAscii());
    String written = new Values().run(filter, text, rewriting);
    return latin ? written.getBytes(StandardCharsets.ISO_8859_1) : file.encode(written);
  }

  /** Okapi resolves the escapes of line feeds, tabs and code points, and leaves the others. */
  private static final class Values extends RoundTrip {
    @Override
    Optional<List<Piece>> translate(List<Piece> unit, Rewriting rewriting) {
      String value =
          ESCAPE.matcher(Piece.join(unit, UnaryOperator.identity())).replaceAll(Values::resolve);
      // A lone apostrophe shows that the value does not go through MessageFormat.
      boolean pattern =
          ARGUMENT.matcher(value).find()
              && !QUOTED.matcher(value).replaceAll("").replace("''", "").contains("'");
      List<Piece> pieces = List.of(Piece.text(value));
      if (pattern) {
        pieces =
            Piece.split(value, QUOTED, quoted -> Piece.tag(PieceRole.LITERAL, quoted, quoted))
                .stream()
                .map(piece -> piece.isText() ? Piece.text(piece.data().replace("''", "'")) : piece)
                .toList();
      }
      return rewriting
          .changed(pieces)
          .map(written -> Piece.join(written, text -> pattern ? text.replace("'", "''") : text))
          .map(written -> List.of(Piece.text(escape(written))));
    }

    private static String resolve(MatchResult escape) {
      return switch (escape.group(1)) {
        case "r" -> "\r";
        case "f" -> "\f";
        default -> "$1";
      };
    }

    private static String escape(String value) {
      return value
          .replace("\\", "\\\\")
          .replace("\r", "\\r")
          .replace("\f", "\\f")
          .replaceFirst("^[ =:]", "\\\\$0");
    }
  }
}
