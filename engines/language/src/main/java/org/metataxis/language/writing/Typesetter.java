package org.metataxis.language.writing;

import java.util.List;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.writing.casing.Recaser;
import org.metataxis.language.writing.spacing.Detokenizer;

/** Turns the words of a translation into text. Safe to share among threads. */
public interface Typesetter {
  String CASE_FILE = "target.case";

  /**
   * A translation as people write it.
   *
   * @param words with their case
   */
  record Result(List<String> words, SourceLayout.Written written) {}

  /** Opens the files of a model. */
  static Typesetter open(MappedDirectory directory, TextRules target) {
    return new LearnedTypesetter(
        new Casing(Recaser.open(directory, CASE_FILE), target.spelling(), target.abbreviations()),
        new SpacingModel(directory.path()),
        Detokenizer.forLanguage(target.language()));
  }

  /** Opens those of a model of format 1, which learned no spacing. */
  static Typesetter openFirstEdition(MappedDirectory directory, String language) {
    return new FirstEditionTypesetter(
        Recaser.open(directory, CASE_FILE), Detokenizer.forLanguage(language));
  }

  /** Writes the translation of a sentence, whose tokens are linked to the words. */
  Result write(List<Word> words, MaskedSentence source, Alignment links);
}
