package org.metataxis.core.decode;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.configuration.TextOptions;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.memory.Memory;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.reading.LearnedText;
import org.metataxis.language.reading.sentences.Abbreviations;
import org.metataxis.language.reading.words.HanVariants;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.writing.Typesetter;

/**
 * How a stored model reads and writes text.
 *
 * @param memory the units of its training text, if it keeps them
 */
public record ModelText(
    TextRules source, TextRules target, Typesetter typesetter, @Nullable Memory memory) {

  static ModelText open(
      Path directory,
      ManifestContent manifest,
      ModelConfiguration configuration,
      Vocabularies vocabularies) {
    int edition = manifest.text().rules();
    LearnedText learned =
        edition == 1
            ? new LearnedText(Abbreviations.NONE, Abbreviations.NONE, "")
            : LearnedText.read(directory);
    TextRules source =
        rules(
            edition,
            manifest.sourceLanguage(),
            configuration,
            learned.source(),
            learned.variants(),
            vocabularies.source());
    TextRules target =
        rules(
            edition,
            manifest.targetLanguage(),
            configuration,
            learned.target(),
            "",
            vocabularies.target());
    return new ModelText(
        source,
        target,
        new Typesetter(directory, target),
        configuration.get(TextOptions.MEMORY)
            ? new Memory(
                directory, Spelling.of(source.language()), List.copyOf(manifest.weights().keySet()))
            : null);
  }

  private static TextRules rules(
      int edition,
      String language,
      ModelConfiguration configuration,
      Abbreviations learned,
      String variants,
      Vocabulary words) {
    Spelling spelling =
        new Spelling(
            Spelling.of(language).locale(),
            HanVariants.mapping(variants),
            word -> words.id(word) != Vocabulary.UNKNOWN);
    return new TextRules(
        edition,
        language,
        TextOptions.spans(configuration.options()),
        spelling,
        learned.withThoseOf(language));
  }

  /** Tells whether training saw a text as one unit. */
  public boolean remembers(String unit) {
    return memory != null && memory.has(unit);
  }

  /** Returns the translation that a sentence had in training, if that obeys its terms. */
  public Optional<TranslatedSentence> recall(Segment sentence) {
    return memory == null || !memory.has(sentence.text())
        ? Optional.empty()
        : memory
            .recall(MaskedSentence.of(sentence, source, target.language()))
            .filter(
                seen ->
                    !ForbiddenTerms.of(sentence, target.language()).isIn(seen.target().words()));
  }
}
