package org.metataxis.files.gettext;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.language.message.MessageSyntax;
import org.metataxis.language.message.MessageSyntax.Braces;
import org.metataxis.language.message.MessageSyntax.Percent;

/** What an entry's flags, such as {@code c-format}, say about the syntax of its message. */
public final class FormatFlags {
  private static final Pattern FORMAT = Pattern.compile("(?!no-)(?:possible-)?(.+)-format");

  private FormatFlags() {}

  /** Adds it to what the catalog as a whole shows. */
  public static MessageSyntax syntax(PoEntry entry, MessageSyntax common) {
    MessageSyntax syntax = common;
    for (String flag : entry.flags()) {
      Matcher format = FORMAT.matcher(flag);
      syntax = format.matches() ? with(format.group(1), syntax) : syntax;
    }
    return syntax;
  }

  private static MessageSyntax with(String language, MessageSyntax syntax) {
    return switch (language) {
      case "c",
          "objc",
          "java-printf",
          "javascript",
          "php",
          "perl",
          "awk",
          "tcl",
          "elisp",
          "librep",
          "ruby" ->
          syntax.with(Percent.POSIX, true);
      case "python", "lua" -> syntax.with(Percent.ORDERED, true);
      case "go" -> syntax.with(Percent.GO, true);
      case "qt", "qt-plural", "kde", "kde-kuit" -> syntax.with(Percent.QT, false);
      case "python-brace", "csharp", "c++", "rust" -> syntax.with(Braces.DOUBLED);
      case "java" -> syntax.with(Braces.JAVA);
      case "icu-message" -> syntax.with(Braces.ICU);
      default -> syntax.formatted() ? syntax : syntax.with(Percent.ORDERED, false);
    };
  }
}
