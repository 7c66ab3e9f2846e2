package org.metataxis.files.corpus.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.gettext.PluralPairing;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoHeader;

/** What the header of a gettext catalog says, and so what its messages mean. */
record CatalogHeader(Languages languages, PluralPairing plurals) {
  private static final Pattern NAMED_BY_LANGUAGE =
      Pattern.compile(
          "(?:.*[._-])??([a-z]{2}(?:[_-][A-Z]\\w{1,3})?(?:@\\w+)?)\\.(?:po|g?mo)(?:\\.gz|\\.xz)?");

  /** Reads a header, which may be empty, and refuses a catalog in other languages. */
  static CatalogHeader of(String text, BitextFile corpus) {
    PoHeader header = new PoHeader(text);
    Languages languages =
        new Languages(header.field("X-Source-Language"), header.field("Language"), true);
    if (languages.target().isEmpty()) {
      languages = new Languages(languages.source(), languageOfPath(corpus), true);
    }
    if (languages.useFor(corpus) == Languages.Use.NONE) {
      throw languages.refusal(corpus);
    }
    return new CatalogHeader(languages, PluralPairing.of(header));
  }

  /**
   * Old catalogs name no language, but lie in {@code de/LC_MESSAGES} or are called {@code de.po}.
   */
  private static String languageOfPath(BitextFile corpus) {
    Path path = corpus.file().toAbsolutePath().normalize();
    int names = path.getNameCount();
    if (names >= 3 && path.getName(names - 2).toString().startsWith("LC_")) {
      return path.getName(names - 3).toString();
    }
    Matcher name = NAMED_BY_LANGUAGE.matcher(String.valueOf(path.getFileName()));
    return corpus.found() && name.matches() && LanguageCode.isCode(name.group(1).substring(0, 2))
        ? name.group(1)
        : "";
  }

  /**
   * Returns the encoding that a header names. If that is UTF-8, ASCII or a template's blank, the
   * option decides, and without one it is UTF-8.
   */
  static Charset charset(String header, BitextFile corpus, @Nullable Charset option) {
    String name = PoHeader.charsetName(header).orElse("UTF-8");
    boolean open = name.matches("(?i)utf-?(8|16.*|32.*)|(us-)?ascii|charset");
    if (!open && Charset.isSupported(name)) {
      return Charset.forName(name);
    }
    if (!open && option == null) {
      // A catalog in other languages need not be readable.
      CatalogHeader.of(header.replace("\\n\"", "\n").replace("\"", ""), corpus);
      throw new BadInputException(
          corpus.file(),
          "declares the unknown encoding "
              + name
              + ". Correct its header, or pass "
              + Setting.ENCODING);
    }
    return option == null ? StandardCharsets.UTF_8 : option;
  }

  /**
   * Returns the entries of a message: one, or with a plural several.
   *
   * @param context {@code msgctxt}, or empty
   * @param originals {@code msgid}, and {@code msgid_plural} if there is one
   * @param forms the translations, at least one
   */
  List<Entry> entries(
      String context,
      List<String> originals,
      List<String> forms,
      @Nullable SkipReason flaw,
      String place) {
    String singular = originals.get(0);
    if (flaw == null && PoEntry.isCredits(singular)) {
      return List.of(new Entry(singular, "", context, languages, SkipReason.NO_TRANSLATION, place));
    }
    if (originals.size() == 1 || flaw != null || forms.stream().allMatch(String::isEmpty)) {
      return List.of(new Entry(singular, forms.get(0), context, languages, flaw, place));
    }
    return plurals.pairs(singular, originals.get(1), forms).stream()
        .map(pair -> new Entry(pair.source(), pair.target(), context, languages, null, place))
        .toList();
  }
}
