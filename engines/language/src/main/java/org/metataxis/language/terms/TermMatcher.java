package org.metataxis.language.terms;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.work.Progress;
import org.metataxis.language.spans.SpanFinder;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.terms.file.GlossaryFile;
import org.metataxis.language.writing.spacing.DocumentSpacing;

/**
 * Terms with their required translations. Immutable, and safe to share among threads.
 *
 * <p>A term matches whole words, or anywhere in a script without spaces, but never a part of a
 * number, an address, a file name or another protected span. Its capitals must be capitals in the
 * text, and its other letters match in either case: "US" does not match "us", while "bank" matches
 * "Bank".
 */
public final class TermMatcher {
  /** The glossary that matches nothing. */
  public static final TermMatcher EMPTY = new TermMatcher(List.of(), Map.of(), null);

  private static final SpanFinder NAMES =
      new SpanFinder(EnumSet.range(SpanKind.PRINTF, SpanKind.NUMBER), List.of());
  private static final int CONFLICTS_SHOWN = 5;
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

  /** Sorted by key, and within a key those with capitals first. */
  private final List<Item> items;

  private final Trie trie;

  /** By a term's key, what it must not become. An item that has only these has no translation. */
  private final Map<String, List<String>> forbidden;

  private final @Nullable Inflections inflections;

  private record Item(
      String key, String cased, String term, String translation, long line, boolean forbids) {
    static Item of(GlossaryFile.Entry entry) {
      FoldedText folded = new FoldedText(entry.term());
      return new Item(
          folded.key(),
          folded.cased(),
          oneLine(entry.term()),
          oneLine(entry.translation()),
          entry.line(),
          entry.forbidden());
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

  private TermMatcher(
      List<Item> items, Map<String, List<String>> forbidden, @Nullable Inflections inflections) {
    this(items, new Trie(items.stream().map(Item::key).toList()), forbidden, inflections);
  }

  private TermMatcher(
      List<Item> items,
      Trie trie,
      Map<String, List<String>> forbidden,
      @Nullable Inflections inflections) {
    this.items = items;
    this.trie = trie;
    this.forbidden = forbidden;
    this.inflections = inflections;
  }

  /** Reads a Unicode file of CSV, TSV or TBX, and reports nothing but errors. */
  public static TermMatcher read(Path file, String sourceLanguage, String targetLanguage) {
    GlossaryFile source = new GlossaryFile(file.toString(), sourceLanguage, targetLanguage, null);
    return of(source, source.read(Progress.SILENT), Progress.SILENT);
  }

  /** Indexes entries that come from no file. */
  public static TermMatcher of(List<GlossaryFile.Entry> entries) {
    return of(new GlossaryFile("the glossary", "und", "und", null), entries, Progress.SILENT);
  }

  /**
   * Indexes the entries of a file. Of several translations for one term, the first holds.
   *
   * @param progress hears the number of terms, and of conflicts
   */
  public static TermMatcher of(
      GlossaryFile file, List<GlossaryFile.Entry> entries, Progress progress) {
    List<Item> sorted =
        entries.stream()
            .map(Item::of)
            .filter(item -> !item.key.isEmpty())
            .sorted(
                Comparator.comparing(Item::key)
                    .thenComparing(Item::cased)
                    .thenComparing(Item::forbids))
            .toList();
    List<Item> items = new ArrayList<>();
    Map<String, List<String>> forbidden = new TreeMap<>();
    sorted.stream()
        .filter(Item::forbids)
        .forEach(
            item ->
                forbidden
                    .computeIfAbsent(item.key, key -> new ArrayList<>())
                    .add(item.translation));
    int conflicts = 0;
    for (Item item : sorted) {
      Item first = items.isEmpty() ? null : items.get(items.size() - 1);
      if (first == null || !first.cased.equals(item.cased)) {
        items.add(item);
      } else if (!item.forbids
          && !first.translation.equals(item.translation)
          && ++conflicts <= CONFLICTS_SHOWN) {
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
    return new TermMatcher(items, forbidden, null);
  }

  /** Returns this glossary with terms that also match in the forms that a language has. */
  public TermMatcher inflected(Inflections ofSource) {
    return new TermMatcher(items, trie, forbidden, ofSource);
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
    return DocumentSpacing.forLanguage(language).between("").isEmpty();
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
    NAMES.find(text, List.of()).forEach(name -> folded.join(new Span(name.start(), name.end())));
    String key = folded.key();
    String cased = folded.cased();
    List<Prescription> matches = new ArrayList<>();
    for (int start = 0; start < key.length(); ) {
      Match longest = folded.isBoundary(start) ? longestAt(start, folded, key, cased) : null;
      if (longest != null) {
        addMatch(
            longest, new Span(folded.start(start), folded.end(longest.end - 1)), text, matches);
      }
      start = longest == null ? start + 1 : longest.end;
    }
    return matches;
  }

  /** An item, and where it ends in the folded text. */
  private record Match(Item item, int end, boolean inflected) {}

  private void addMatch(Match match, Span place, String text, List<Prescription> matches) {
    if (match.item.forbids) {
      forbidden
          .getOrDefault(match.item.key, List.of())
          .forEach(
              word ->
                  matches.add(
                      new Prescription(
                          place.start(), place.end(), word, null, Prescription.Use.FORBIDDEN)));
      return;
    }
    String required = match.item.required(text.substring(place.start(), place.end()));
    Prescription.Use free =
        match.inflected ? Prescription.Use.INFLECTED : Prescription.Use.ANY_FORM;
    matches.add(
        new Prescription(
            place.start(),
            place.end(),
            required,
            null,
            inflections == null || match.item.translation.isEmpty()
                ? Prescription.Use.EXACT
                : free));
  }

  private @Nullable Match longestAt(int start, FoldedText folded, String key, String cased) {
    Match longest = null;
    int node = Trie.ROOT;
    for (int at = start; at < key.length() && node != Trie.NONE; at++) {
      node = trie.child(node, key.charAt(at));
      int end = at + 1;
      while (inflections != null && !folded.isBoundary(end)) {
        end++;
      }
      for (String ending : endings(key, at + 1, end)) {
        Item item = itemAfter(node, ending, cased, start);
        boolean exact = ending.isEmpty() && end == at + 1;
        if (item != null
            && folded.isBoundary(end)
            && (exact || longest == null || longest.end < end)) {
          longest = new Match(item, end, !exact);
        }
      }
    }
    return longest;
  }

  /** Returns how a term may end, if the text goes on after a stem with {@code [from, to)}. */
  private List<String> endings(String key, int from, int to) {
    if (from == to) {
      return List.of("");
    }
    boolean hasStem =
        from >= Inflections.SHORTEST_STEM
            && key.lastIndexOf(' ', from - 1) < from - Inflections.SHORTEST_STEM;
    return inflections != null && hasStem
        ? inflections.baseEndings(key.substring(from, to))
        : List.of();
  }

  private @Nullable Item itemAfter(int stem, String ending, String cased, int start) {
    int node = stem;
    for (int i = 0; i < ending.length() && node != Trie.NONE; i++) {
      node = trie.child(node, ending.charAt(i));
    }
    return node == Trie.NONE || trie.firstKey(node) == Trie.NONE
        ? null
        : inCase(trie.firstKey(node), cased, start);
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
      if (!forbidden.isEmpty() || inflections != null) {
        digest.update((forbidden + " " + (inflections != null)).getBytes(StandardCharsets.UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
