package org.metataxis.formats.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.ReviewNote;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.language.unit.Unit;

/** The second way through a file, which puts translations in place of its units. */
final class WritingPass implements Rewriting {
  private final String language;
  private final TargetHabits habits;
  private final List<String> linked;
  private final UnitTranslations translations;
  private final Consumer<String> warnings;
  private final List<ReviewNote> unnoted = new ArrayList<>();

  WritingPass(
      String language,
      TargetHabits habits,
      List<String> linked,
      UnitTranslations translations,
      Consumer<String> warnings) {
    this.language = language;
    this.habits = habits;
    this.linked = linked;
    this.translations = translations;
    this.warnings = warnings;
  }

  @Override
  public String language() {
    return language;
  }

  @Override
  public TargetHabits habits() {
    return habits;
  }

  @Override
  public List<String> linkedFragments() {
    return linked;
  }

  @Override
  public void warn(String cause) {
    warnings.accept(cause);
  }

  @Override
  public void doubt(String cause) {
    unnoted.add(new ReviewNote(1, List.of(cause)));
  }

  @Override
  public Optional<String> note() {
    Optional<String> note = unnoted.stream().reduce(ReviewNote::and).map(ReviewNote::note);
    unnoted.clear();
    return note;
  }

  @Override
  public Optional<List<Piece>> translate(List<Piece> pieces) {
    Unit unit = new Unit(pieces);
    if (!unit.hasWords()) {
      return Optional.empty();
    }
    Optional<MarkedText> translation = translations.ofUnit(unit.marked()).map(this::noted);
    if (translation.isEmpty()) {
      unnoted.add(ReviewNote.FAILED);
      warnUntranslated(unit.marked().text(), "no stored translation fits it");
    }
    return translation.map(unit::write);
  }

  @Override
  public Optional<String> wholeMessage(String message) {
    return translations.ofMessage(message).map(this::noted);
  }

  private <T> T noted(UnitTranslations.Reviewed<T> reviewed) {
    Optional.ofNullable(reviewed.review()).ifPresent(unnoted::add);
    return reviewed.translation();
  }
}
