package org.metataxis.files.corpus.format;

import org.jspecify.annotations.Nullable;

/** Gives the finished entries that are in the wanted languages as pairs, and counts the rest. */
final class EntryReader implements TextPairReader {
  private final Entries entries;
  private final BitextFile corpus;
  private final CorpusTally tally;
  private @Nullable Languages languages;
  private Languages.Use use = Languages.Use.NONE;
  private boolean anyWanted;
  private String position;

  EntryReader(Entries entries, BitextFile corpus, CorpusTally tally) {
    this.entries = entries;
    this.corpus = corpus;
    this.tally = tally;
    position = corpus.file().toString();
  }

  @Override
  public @Nullable TextPair next() {
    for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
      if (!entry.languages().equals(languages)) {
        languages = entry.languages();
        use = languages.useFor(corpus);
        anyWanted |= use != Languages.Use.NONE;
        if (use != Languages.Use.NONE) {
          boolean turned = use == Languages.Use.TURNED;
          tally.took(corpus.sourceLanguage(), turned ? languages.target() : languages.source());
          tally.took(corpus.targetLanguage(), turned ? languages.source() : languages.target());
        }
      }
      SkipReason flaw = flaw(entry);
      if (flaw == null) {
        position = entry.place();
        return pair(entry);
      }
      tally.skip(flaw);
    }
    if (languages != null && !anyWanted) {
      throw languages.refusal(corpus);
    }
    return null;
  }

  private @Nullable SkipReason flaw(Entry entry) {
    if (use == Languages.Use.NONE) {
      return SkipReason.FOREIGN_ENTRY;
    }
    boolean empty = entry.source().isBlank() || entry.target().isBlank();
    return empty && entry.flaw() != SkipReason.OBSOLETE && entry.flaw() != SkipReason.NO_TRANSLATION
        ? SkipReason.EMPTY
        : entry.flaw();
  }

  private TextPair pair(Entry entry) {
    if (use == Languages.Use.TURNED) {
      tally.turned();
      return new TextPair(entry.target(), entry.source());
    }
    if (use == Languages.Use.ON_TRUST) {
      tally.unsure();
    }
    return new TextPair(entry.source(), entry.target());
  }

  @Override
  public String position() {
    return position;
  }

  @Override
  public void close() {
    entries.close();
  }
}
