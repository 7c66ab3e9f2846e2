package org.metataxis.core.decode;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.configuration.TextOptions;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.memory.Memory;
import org.metataxis.language.memory.RememberedUnit;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.reading.LearnedText;
import org.metataxis.language.reading.words.HanVariants;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.spans.SpanFinder;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.language.writing.Typesetter;

/**
 * How a stored model reads and writes text.
 *
 * @param memory the units of its training text, if it keeps them
 * @param zeros the features of a translation that is only remembered
 */
public record ModelText(
    TextRules source,
    TextRules target,
    Typesetter typesetter,
    @Nullable Memory memory,
    TargetHabits habits,
    FeatureVector zeros) {

  static ModelText open(
      MappedDirectory directory,
      ManifestContent manifest,
      ModelConfiguration configuration,
      Vocabularies vocabularies) {
    SpanFinder spans = TextOptions.spans(configuration.options());
    String from = manifest.sourceLanguage();
    String to = manifest.targetLanguage();
    List<String> features = List.copyOf(manifest.weights().keySet());
    FeatureVector zeros = new FeatureVector(features, new double[features.size()]);
    int edition = manifest.languages().text().rules();
    if (edition == 1) {
      return new ModelText(
          TextRules.firstEdition(from, spans),
          TextRules.firstEdition(to, spans),
          Typesetter.openFirstEdition(directory, to),
          null,
          TargetHabits.of(to),
          zeros);
    }
    LearnedText learned = LearnedText.read(directory.path());
    TextRules target =
        TextRules.of(edition, to, spans, spelling(to, "", vocabularies.target()), learned.target());
    return new ModelText(
        TextRules.of(
            edition,
            from,
            spans,
            spelling(from, learned.variants(), vocabularies.source()),
            learned.source()),
        target,
        Typesetter.open(directory, target),
        configuration.get(TextOptions.MEMORY)
            ? new Memory(
                directory,
                Spelling.of(from),
                vocabularies.source(),
                vocabularies.target(),
                manifest.files().containsKey(Memory.INDEX_FILE))
            : null,
        new TargetHabits(to, learned.keys()),
        zeros);
  }

  private static Spelling spelling(String language, String variants, Vocabulary words) {
    return new Spelling(
        Spelling.of(language).locale(),
        HanVariants.mapping(variants),
        word -> words.id(word) != Vocabulary.UNKNOWN);
  }

  /** Tells whether training saw a text as one unit. */
  boolean remembers(String unit) {
    return memory != null && memory.has(unit);
  }

  /** Returns the translation that a sentence had in training, if that obeys its terms. */
  Optional<TranslatedSentence> recall(Segment sentence) {
    return Optional.ofNullable(memory)
        .flatMap(units -> units.recall(sentence.text(), sentence.context().key()))
        .flatMap(unit -> present(unit, sentence));
  }

  /** Returns a remembered translation as that of a sentence, if it obeys the sentence's terms. */
  public Optional<TranslatedSentence> present(RememberedUnit unit, Segment sentence) {
    return Optional.of(masked(sentence))
        .filter(masked -> masked.size() > 0)
        .flatMap(masked -> unit.translating(masked, zeros))
        .filter(
            seen -> !ForbiddenTerms.of(sentence, target.language()).isIn(seen.target().words()));
  }

  /** Returns an analyzed sentence as the model sees it. */
  public MaskedSentence masked(Segment sentence) {
    return MaskedSentence.of(sentence, source, target.language());
  }
}
