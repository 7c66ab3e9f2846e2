package org.metataxis.files.corpus.format;

/** Why an entry or a whole file is not trained on. */
enum SkipReason {
  FUZZY("fuzzy entry", "fuzzy entries"),
  UNREVIEWED("unreviewed entry", "unreviewed entries"),
  EMPTY("empty entry", "empty entries"),
  OBSOLETE("obsolete entry", "obsolete entries"),
  NO_TRANSLATION("entry that is no translation", "entries that are no translations"),
  FOREIGN_ENTRY("entry in other languages", "entries in other languages"),
  DOUBTFUL("doubtful pair", "doubtful pairs"),
  UNPAIRED("sentence without a translation", "sentences without a translation"),
  COPY("untranslated copy", "untranslated copies"),
  UNMATCHED_FILE("file without a counterpart", "files without a counterpart"),
  FOREIGN_FILE("file in other languages", "files in other languages"),
  DUPLICATE_FILE("duplicate file", "duplicate files"),
  DAMAGED_FILE("damaged file", "damaged files"),
  OTHER_FILE("other file", "other files");

  private final String one;
  private final String many;

  SkipReason(String one, String many) {
    this.one = one;
    this.many = many;
  }

  String counted(long count) {
    return count + " " + (count == 1 ? one : many);
  }
}
