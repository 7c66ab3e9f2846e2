package org.metataxis.core.terms;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.surface.Spacing;
import org.metataxis.core.termbase.GlossaryFile;
import org.metataxis.core.work.Progress;

/**
 * Terms with their required translations. Immutable, and safe to share among threads.
 *
 * <p>A term matches whole words, or anywhere in a script without spaces, but never a part of a
 * number or an address. Its capitals must be capitals in the text, and its other letters match in
 * either case: "US" does not match "us", while "bank" matches "Bank".
 */
public final class Glossary {
  /** The glossary that matches nothing. */
  public static final Glossary EMPTY = new Glossary(List.of());

  private static final int CONFLICTS_SHOWN = 5;
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

  /** Sorted by key, and within a key those with capitals first. */
  private final List<Item> items;

  private final Trie trie;

  private record Item(String key, String cased, String term, String translation, long line) {
    static Item of(GlossaryFile.Entry entry) {
      FoldedText folded = new FoldedText(entry.term());
      return new Item(
          folded.key(),
          folded.cased(),
          oneLine(entry.term()),
          oneLine(entry.translation()),
          entry.line());
    }

    boolean hasItsCapitalsIn(String text, int start) {
      return IntStream.range(0, cased.length())
          .noneMatch(
              i ->
                  Character.isUpperCase(cased.charAt(i))
                      && !Character.isUpperCase(text.charAt(start + i)));
    }

    /** A kept term takes its case from the text, but not the spaces that a tokenizer put in. */
    @Nullable String required(String found) {
      if (!translation.isEmpty()) {
        return translation;
      }
      boolean respaced =
          !found.equals(term) && found.replace(" ", "").equals(term.replace(" ", ""));
      return respaced ? term : null;
    }
  }

  private Glossary(List<Item> items) {
    this.items = items;
    this.trie = new Trie(items.stream().map(Item::key).toList());
  }

  /** Reads a Unicode file of CSV, TSV or TBX, and reports nothing but errors. */
  public static Glossary read(Path file, String sourceLanguage, String targetLanguage) {
    GlossaryFile source = new GlossaryFile(file.toString(), sourceLanguage, targetLanguage, null);
    return of(source, source.read(Progress.SILENT), Progress.SILENT);
  }

  /**
   * Indexes the entries of a file. Of several translations for one term, the first holds.
   *
   * @param progress hears the number of terms, and of conflicts
   */
  public static Glossary of(
      GlossaryFile file, List<GlossaryFile.Entry> entries, Progress progress) {
    List<Item> sorted =
        entries.stream()
            .map(Item::of)
            .filter(item -> !item.key.isEmpty())
            .sorted(Comparator.comparing(Item::key).thenComparing(Item::cased))
            .toList();
    List<Item> items = new ArrayList<>();
    int conflicts = 0;
    for (Item item : sorted) {
      Item first = items.isEmpty() ? null : items.get(items.size() - 1);
      if (first == null || !first.cased.equals(item.cased)) {
        items.add(item);
      } else if (!first.translation.equals(item.translation) && ++conflicts <= CONFLICTS_SHOWN) {
        progress.warn(
            file.name()
                + ", line "
                + item.line
                + ": '"
                + item.term
                + "' has another translation at line "
                + first.line
                + ", which holds");
      }
    }
    if (conflicts > CONFLICTS_SHOWN) {
      progress.warn(file.name() + ": " + conflicts + " such conflicts in all");
    }
    if (items.isEmpty()) {
      progress.warn(file.name() + ": has no terms");
    } else if (seemsReversed(file, items)) {
      progress.warn(
          file.name() + ": its columns seem to be reversed. Name their languages in a header row");
    }
    long kept = items.stream().filter(item -> item.translation.isEmpty()).count();
    progress.note(
        file.name()
            + ": "
            + items.size()
            + (items.size() == 1 ? " term" : " terms")
            + (kept > 0 ? ", " + kept + " to keep untranslated" : ""));
    return new Glossary(items);
  }

  /** The script gives the order away if only one of the languages is written without spaces. */
  private static boolean seemsReversed(GlossaryFile file, List<Item> items) {
    int expected =
        Boolean.compare(isUnspaced(file.sourceLanguage()), isUnspaced(file.targetLanguage()));
    int found =
        items.stream()
            .mapToInt(
                item ->
                    Boolean.compare(startsUnspaced(item.term), startsUnspaced(item.translation)))
            .sum();
    return -2 * expected * found > items.size();
  }

  private static boolean isUnspaced(String language) {
    return Spacing.forLanguage(language).between("").isEmpty();
  }

  private static boolean startsUnspaced(String text) {
    return !text.isEmpty() && FoldedText.isUnspaced(text.codePointAt(0));
  }

  static String oneLine(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip();
  }

  /** Returns the number of distinct terms. */
  public int size() {
    return items.size();
  }

  /** Returns the matches in a text: from left to right, the longest that starts at each place. */
  public List<Prescription> find(String text) {
    if (items.isEmpty()) {
      return List.of();
    }
    FoldedText folded = new FoldedText(text);
    LiteralSpans.in(text).forEach(folded::join);
    String key = folded.key();
    String cased = folded.cased();
    List<Prescription> matches = new ArrayList<>();
    for (int start = 0; start < key.length(); ) {
      Item longest = folded.isBoundary(start) ? longestAt(start, folded, key, cased) : null;
      if (longest != null) {
        int from = folded.start(start);
        int to = folded.end(start + longest.key.length() - 1);
        matches.add(new Prescription(from, to, longest.required(text.substring(from, to)), null));
      }
      start += longest == null ? 1 : longest.key.length();
    }
    return matches;
  }

  private @Nullable Item longestAt(int start, FoldedText folded, String key, String cased) {
    Item longest = null;
    int node = Trie.ROOT;
    for (int at = start; at < key.length() && node != Trie.NONE; at++) {
      node = trie.child(node, key.charAt(at));
      if (node != Trie.NONE && trie.firstKey(node) != Trie.NONE && folded.isBoundary(at + 1)) {
        Item item = inCase(trie.firstKey(node), cased, start);
        longest = item == null ? longest : item;
      }
    }
    return longest;
  }

  private @Nullable Item inCase(int first, String cased, int start) {
    for (int i = first; i < items.size() && items.get(i).key.equals(items.get(first).key); i++) {
      if (items.get(i).hasItsCapitalsIn(cased, start)) {
        return items.get(i);
      }
    }
    return null;
  }

  /** Returns a digest of the terms and translations, whatever file they came from. */
  public String fingerprint() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      items.forEach(
          item ->
              digest.update(
                  (item.term + "\t" + item.translation + "\n").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
