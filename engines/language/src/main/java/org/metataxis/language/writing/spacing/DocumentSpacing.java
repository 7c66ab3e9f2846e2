package org.metataxis.language.writing.spacing;

import java.util.Set;
import org.metataxis.core.text.LanguageCode;

/** Carries the white space of a document over to its translation. */
public final class DocumentSpacing {
  /** Languages that put no space between sentences. */
  private static final Set<String> UNSPACED = Set.of("zh", "ja", "yue", "cmn", "zho", "jpn");

  private static final char IDEOGRAPHIC_SPACE = 0x3000;

  private final boolean spaced;

  private DocumentSpacing(boolean spaced) {
    this.spaced = spaced;
  }

  /** Returns the spacing of a target language. Any code is accepted. */
  public static DocumentSpacing forLanguage(String language) {
    return new DocumentSpacing(!UNSPACED.contains(LanguageCode.primary(language)));
  }

  /** Adapts text outside any sentence, such as an indentation. */
  public String around(String gap) {
    return spaced ? gap.replace(IDEOGRAPHIC_SPACE, ' ') : gap;
  }

  /** Adapts the text between two sentences, which may be empty. */
  public String between(String gap) {
    String kept = around(gap);
    if (kept.chars().anyMatch(c -> c != ' ')) {
      return kept;
    }
    return !spaced ? "" : kept.isEmpty() ? " " : kept;
  }
}
