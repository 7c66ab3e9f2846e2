package org.metataxis.files.corpus.format;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.message.FormPairs;

/** Gives the finished entries that are in the wanted languages as pairs, and counts the rest. */
final class EntryReader implements TextPairReader {
  private final Entries entries;
  private final BitextFile corpus;
  private final CorpusTally tally;
  private @Nullable Languages languages;
  private Languages.Use use = Languages.Use.NONE;
  private boolean anyWanted;
  private String position;

  /** The pairs in the branches of the last entry. */
  private final Deque<TextPair> branches = new ArrayDeque<>();

  EntryReader(Entries entries, BitextFile corpus, CorpusTally tally) {
    this.entries = entries;
    this.corpus = corpus;
    this.tally = tally;
    position = corpus.file().toString();
  }

  @Override
  public @Nullable TextPair next() {
    if (!branches.isEmpty()) {
      return branches.remove();
    }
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
        TextPair pair = pair(entry);
        FormPairs.ofBranches(pair.source(), pair.target(), corpus.targetLanguage())
            .forEach(one -> branches.add(new TextPair(one.source(), one.target(), pair.context())));
        return pair;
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
      return new TextPair(entry.target(), entry.source(), entry.context());
    }
    if (use == Languages.Use.ON_TRUST) {
      tally.unsure();
    }
    return new TextPair(entry.source(), entry.target(), entry.context());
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
