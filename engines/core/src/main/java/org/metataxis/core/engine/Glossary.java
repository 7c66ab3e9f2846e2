package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.metataxis.core.work.Progress;
import org.metataxis.language.terms.TermMatcher;
import org.metataxis.language.terms.file.GlossaryFile;

/**
 * Terms with the translations that they must or must not have. It is immutable, and can serve any
 * number of requests and models.
 */
public final class Glossary {
  /** The glossary without terms. */
  public static final Glossary EMPTY = new Glossary(TermMatcher.EMPTY);

  final TermMatcher terms;

  /**
   * One term.
   *
   * @param translation empty to keep the term as it is
   * @param forbidden whether the translation is one to avoid, and not the one to use
   */
  public record Entry(String term, String translation, boolean forbidden) {}

  private Glossary(TermMatcher terms) {
    this.terms = terms;
  }

  /** Makes a glossary of terms and their required translations. */
  public static Glossary of(Map<String, String> translations) {
    return of(
        translations.entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .map(one -> new Entry(one.getKey(), one.getValue(), false))
            .toList());
  }

  /** Makes a glossary of entries. Of several translations for one term, the first holds. */
  public static Glossary of(List<Entry> entries) {
    return new Glossary(
        TermMatcher.of(
            entries.stream()
                .map(
                    entry ->
                        new GlossaryFile.Entry(
                            entry.term(), entry.translation(), 0, entry.forbidden()))
                .toList()));
  }

  /** Reads a Unicode file of CSV, TSV or TBX. */
  public static Glossary read(Path file, String sourceLanguage, String targetLanguage) {
    return new Glossary(TermMatcher.read(file, sourceLanguage, targetLanguage));
  }

  static Glossary read(GlossaryFile file, Progress progress) {
    return new Glossary(TermMatcher.of(file, file.read(progress), progress));
  }
}
