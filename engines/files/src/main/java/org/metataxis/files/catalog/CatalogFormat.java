package org.metataxis.files.catalog;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats of catalogs other than gettext's and XLIFF, by the endings of their files. */
public enum CatalogFormat {
  PROPERTIES("properties"),
  JSON("json"),
  ARB("arb"),
  YAML("ya?ml"),
  ANDROID("xml"),
  APPLE_STRINGS("strings"),
  APPLE_PLURALS("stringsdict"),
  XCODE("xcstrings"),
  RESX("res[xw]"),
  QT("ts");

  private static final Pattern ROOT =
      Pattern.compile(
          "(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*)?>)*+<([\\w:.-]+)");
  private static final Pattern FIRST_KEY =
      Pattern.compile("(?m)^[\"']?([\\w-]+)[\"']?:(\\h*+[^\\s#])?");
  private static final Pattern OF_MESSAGES =
      Pattern.compile(
          "(?i)locali[sz]ations?|locales?|i18n|l10n|lang(uages?)?|translations?|messages|strings");

  private final Pattern ending;

  CatalogFormat(String endings) {
    ending = Pattern.compile("(?i)\\.(" + endings + ")(\\.gz|\\.xz)?$");
  }

  /** Returns what finds the endings of its files in a name. */
  public Pattern ending() {
    return ending;
  }

  /** Returns the format that a file's name may stand for. */
  public static Optional<CatalogFormat> named(String name) {
    return Arrays.stream(values()).filter(format -> format.ending.matcher(name).find()).findAny();
  }

  /**
   * Tells a catalog from the other files with its ending: any XML, TypeScript, or settings.
   *
   * @param start the first characters of the file
   * @param found whether it lies in a folder, and was not named by the user
   */
  public boolean fits(String name, String start, boolean found) {
    Matcher root = ROOT.matcher(start);
    return switch (this) {
      case ANDROID ->
          root.lookingAt()
              && root.group(1).equals("resources")
              && (!found || start.matches("(?s).*<(string|plurals)\\b.*"));
      case QT -> root.lookingAt() && root.group(1).equals("TS");
      case YAML -> !found || holdsMessages(name, start);
      default -> true;
    };
  }

  private static boolean holdsMessages(String name, String start) {
    Matcher key = FIRST_KEY.matcher(start);
    String[] path = name.split("[/\\\\]", -1);
    String folderAndFile =
        (path.length > 1 ? path[path.length - 2] + "." : "") + path[path.length - 1];
    String[] words = folderAndFile.split("\\.", -1);
    return (key.find() && key.group(2) == null && namesLanguage(key.group(1)))
        || Arrays.stream(words).anyMatch(OF_MESSAGES.asMatchPredicate())
        || (words.length > 1 && namesLanguage(words[words.length - 2]));
  }

  /** Tells a language's code, as in {@code de} and {@code pt-BR}, from a short word. */
  static boolean namesLanguage(String key) {
    return key.matches("[a-z]{2}([_-][A-Za-z]{2,4}){0,2}")
        && List.of(Locale.getISOLanguages()).contains(key.substring(0, 2));
  }

  /** Tells whether other kinds of file have its ending too. */
  public boolean sharesEnding() {
    return this == ANDROID || this == QT || this == YAML;
  }

  /** Tells whether its files are XML, which names its own encoding. */
  public boolean isXml() {
    return this == ANDROID || this == APPLE_PLURALS || this == RESX || this == QT;
  }

  /** Tells whether one of its files holds messages together with their translations. */
  public boolean isBilingual() {
    return this == QT || this == XCODE;
  }

  /** Returns the encoding of a file that the user has said nothing about; null for Unicode. */
  public @Nullable Charset encodingOf(byte[] file) {
    boolean wide = file.length > 1 && (file[0] & 0xfe) == 0xfe && (file[1] & 0xfe) == 0xfe;
    boolean utf8 =
        Arrays.equals(
            file, new String(file, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    return this == PROPERTIES && !utf8 && !wide ? StandardCharsets.ISO_8859_1 : null;
  }

  /**
   * Reads a file.
   *
   * @param ascii whether translations must be spelled in ASCII, where the format can do that
   * @throws BadInputException if it is damaged
   */
  public Catalog read(String text, String name, boolean ascii) {
    return switch (this) {
      case PROPERTIES -> new PropertiesCatalog(text, name, ascii);
      case JSON -> new JsonCatalog(text, name);
      case ARB -> new ArbCatalog(text, name);
      case YAML -> new YamlCatalog(text, name);
      case ANDROID -> new AndroidCatalog(text.stripLeading(), name);
      case APPLE_STRINGS -> new AppleStrings(text, name);
      case APPLE_PLURALS -> new AppleStringsDict(text.stripLeading(), name);
      case XCODE -> new XcodeCatalog(text, name);
      case RESX -> new ResxCatalog(text.stripLeading(), name);
      case QT -> new QtCatalog(text.stripLeading(), name);
    };
  }
}
