package org.metataxis.language.writing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.language.message.KeyTally;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.reading.LearnedText;
import org.metataxis.language.reading.sentences.AbbreviationCounts;
import org.metataxis.language.reading.words.HanVariants;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.unit.KeyPlacement;
import org.metataxis.language.writing.casing.RecaserTrainer;
import org.metataxis.language.writing.casing.SourceCasing;
import org.metataxis.language.writing.spacing.Detokenizer;

/** Learns from sentence pairs how both languages are written. It is used by one thread. */
public final class WritingTrainer {
  private final Detokenizer rules;
  private final RecaserTrainer casing;
  private final SpacingTrainer spacing = new SpacingTrainer();
  private final AbbreviationCounts sourceAbbreviations = new AbbreviationCounts();
  private final AbbreviationCounts targetAbbreviations = new AbbreviationCounts();
  private final HanVariants variants = new HanVariants();
  private final KeyTally accessKeys = new KeyTally();

  /** Starts with no text seen. */
  public WritingTrainer(TextRules target) {
    rules = Detokenizer.forLanguage(target.language());
    casing = new RecaserTrainer(target.spelling());
  }

  /**
   * Counts a pair.
   *
   * @param keys the target's slots as the model knows them
   * @param ids their ids
   */
  public void add(MaskedSentence source, MaskedSentence target, List<String> keys, int[] ids) {
    List<String> sourceWords = IntStream.range(0, source.size()).mapToObj(source::word).toList();
    List<String> written = IntStream.range(0, target.size()).mapToObj(target::written).toList();
    sourceWords.forEach(variants::add);
    sourceAbbreviations.add(sourceWords, written);
    targetAbbreviations.add(written, sourceWords);
    List<String> spellings = new ArrayList<>(written.size());
    for (int i = 0; i < written.size(); i++) {
      // A line may have been hyphenated anywhere, which is no part of the word.
      spellings.add(SpanKind.isToken(keys.get(i)) ? "0" : written.get(i).replace("\u00ad", ""));
    }
    casing.add(
        ids,
        spellings,
        Casing.openingOf(source),
        sourceWords.stream().filter(SourceCasing::isInCapitals).collect(Collectors.toSet()));
    if (target.gapBefore(0) != null && spacing.wantsMore()) {
      spacing.add(new GapClues(keys, written, source, rules), target);
    }
  }

  /** Counts where a translation had its access key. */
  public void add(KeyPlacement key) {
    accessKeys.add(key);
  }

  /** Saves what was learned into a model directory. */
  public void write(Path directory) {
    casing.write(directory.resolve(Typesetter.CASE_FILE));
    spacing.write(directory);
    new LearnedText(
            sourceAbbreviations.learned(),
            targetAbbreviations.learned(),
            variants.learned(),
            accessKeys.usual())
        .write(directory);
  }
}
