package org.metataxis.formats;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.Renumbering;
import org.metataxis.language.markup.ReviewNote;
import org.metataxis.type.Doubt;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.MarkupLayer;
import org.metataxis.type.convert.MatchLayer;

/** Reads the translation of each unit off a target view. */
final class TargetUnits {
  private TargetUnits() {}

  /** Returns the translations, each with as many marks as its unit has. */
  static List<MarkedText> read(List<MarkedText> units, JCas source, JCas target) {
    List<Span> sources = MarkupLayer.units(source);
    List<Span> targets = MarkupLayer.units(target);
    MarkedText all = MarkupLayer.readTarget(target);
    int expected = units.stream().mapToInt(unit -> unit.marks().size()).sum();
    if (sources.size() != units.size()
        || targets.size() != units.size()
        || all.marks().size() != expected) {
      throw new BadInputException(
          LayerReader.nameOf(source),
          String.format(
              Locale.ROOT,
              "the file has %d paragraphs with %d tags, but the view \"%s\" has %d with %d. Leave"
                  + " the reader's Paragraph and Markup annotations as they are. ",
              units.size(),
              expected,
              target.getViewName(),
              targets.size(),
              all.marks().size()));
    }
    requireSameTexts(units, sources, source);
    List<MarkedText> translations = new ArrayList<>();
    Iterator<Mark> placed = all.marks().iterator();
    for (int unit = 0; unit < units.size(); unit++) {
      Span place = targets.get(unit);
      List<Mark> marks = new ArrayList<>();
      for (Mark mark : units.get(unit).marks()) {
        Mark found = placed.next();
        marks.add(mark.at(found.start() - place.start(), found.end() - place.start()));
      }
      MarkedText translation =
          new MarkedText(all.text().substring(place.start(), place.end()), marks, List.of());
      List<String> before =
          sentences(source, sources.get(unit)).stream().map(Sentence::getCoveredText).toList();
      List<Span> after =
          sentences(target, place).stream()
              .map(one -> new Span(one.getBegin() - place.start(), one.getEnd() - place.start()))
              .toList();
      translations.add(
          before.size() == after.size()
              ? Renumbering.agreed(before, translation, after)
              : translation);
    }
    return translations;
  }

  /** Only lengths are compared, since XMI replaces the characters that XML forbids. */
  private static void requireSameTexts(List<MarkedText> units, List<Span> paragraphs, JCas source) {
    for (int unit = 0; unit < units.size(); unit++) {
      if (units.get(unit).text().length() != paragraphs.get(unit).length()) {
        throw new BadInputException(
            LayerReader.nameOf(source),
            "paragraph "
                + (unit + 1)
                + " is not the text that the file has there. Leave the reader's annotations as they are, or read it again.");
      }
    }
  }

  /** Returns for each unit what the translations in a target view say of it. */
  static List<ReviewNote> reviews(JCas source, JCas target) {
    MatchLayer matches = new MatchLayer(source);
    return MarkupLayer.units(source).stream()
        .map(
            unit ->
                source
                    .select(Translation.class)
                    .coveredBy(unit.start(), unit.end())
                    .filter(translation -> target.getViewName().equals(translation.getTargetView()))
                    .map(translation -> review(source, translation, matches))
                    .toList())
        .map(ReviewNote::ofAll)
        .toList();
  }

  private static ReviewNote review(JCas source, Translation translation, MatchLayer matches) {
    if (translation.getFailed()) {
      return ReviewNote.FAILED;
    }
    ReviewNote review =
        new ReviewNote(
            translation.getConfidence(),
            source
                .select(Doubt.class)
                .coveredBy(translation)
                .filter(doubt -> translation.equals(doubt.getTranslation()))
                .map(doubt -> ReviewNote.doubt(doubt.getKind(), doubt.getCoveredText()))
                .toList());
    return matches.of(translation).map(review::madeFrom).orElse(review);
  }

  private static List<Sentence> sentences(JCas view, Span unit) {
    return view.select(Sentence.class).coveredBy(unit.start(), unit.end()).asList();
  }
}
