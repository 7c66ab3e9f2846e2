package org.metataxis.files.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.catalog.FileStart;

/**
 * What the start of a file says about its language.
 *
 * @param mark the language that it claims, if it does
 * @param text its first sentences, which are not read if its header has a mark
 */
public record DocumentSample(Optional<String> mark, String text) {
  private static final int LENGTH = 4000;

  /** The marks of HTML, of an XML root, of XLIFF and Qt, of front matter, and of gettext. */
  private static final List<Pattern> MARKS =
      Stream.of(
              "\\A\\s*+(?:<[?!][^>]*+>\\s*+)*+<[\\w:]++[^>]*?\\s(?:lang|xml:lang|srcLang|sourcelanguage)\\s*=\\s*[\"']?",
              "\\A\\s*+<(?s:.*?)file\\s[^>]*?source-language\\s*=\\s*[\"']",
              "\\A---(?s:(?!\\n---).){0,2000}?\\n(?:lang|language): *[\"']?",
              "\\n\"X-Source-Language: *")
          .map(before -> Pattern.compile(before + "([A-Za-z]{2,3}(?:[-_]\\w{2,8}){0,2})\\b"))
          .toList();

  /** Ends the reading of a long file. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Reads as much of a file as it takes. */
  public static DocumentSample of(Path file, ReadContext context) throws IOException {
    String start = FileStart.of(file);
    List<String> marks = new ArrayList<>();
    MARKS.stream()
        .map(mark -> mark.matcher(start))
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .filter(LanguageCode::isCode)
        .forEach(marks::add);
    StringBuilder text = new StringBuilder();
    try {
      if (marks.isEmpty()) {
        new DocumentParser(context).read(file, part -> note(part, marks, text));
      }
    } catch (Enough e) {
      text.setLength(LENGTH);
    }
    return new DocumentSample(marks.stream().findFirst(), text.toString());
  }

  private static void note(DocumentPart part, List<String> marks, StringBuilder text) {
    if (part instanceof DocumentPart.Origin origin) {
      Stream.ofNullable(origin.language()).filter(LanguageCode::isSpecified).forEach(marks::add);
    } else if (part instanceof DocumentPart.Sentence sentence
        && text.append(sentence.segment().text()).append(' ').length() > LENGTH) {
      throw new Enough();
    }
  }
}
