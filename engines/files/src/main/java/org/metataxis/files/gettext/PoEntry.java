package org.metataxis.files.gettext;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/**
 * An entry of a gettext catalog.
 *
 * @param comments the text between the entry before and its first keyword, obsolete entries
 *     included
 * @param translations its {@code msgstr}, or one for each plural form; any may be empty
 */
public record PoEntry(
    String comments,
    @Nullable String context,
    String id,
    @Nullable String plural,
    List<String> translations,
    Extent extent) {
  private static final Pattern PREVIOUS = Pattern.compile("(?m)^\\h*#\\|(.*)");
  private static final Pattern FLAGS = Pattern.compile("(?m)^\\h*#[,!=](.*)");

  /**
   * Where an entry stands, in characters from the start of the text.
   *
   * @param line that of its first keyword, counted from 1
   * @param start where its comments start
   * @param translationStart where its first {@code msgstr} starts
   */
  public record Extent(long line, long start, long translationStart, long end) {}

  /** Tells whether it describes the catalog, and is no message. */
  public boolean isHeader() {
    return id.isEmpty() && context == null;
  }

  /** Returns its {@code msgctxt}, which is empty if it has none. */
  public String key() {
    return context == null ? "" : context;
  }

  /** Tells the messages whose "translations" are the names and addresses of the translators. */
  public static boolean isCredits(String id) {
    return id.matches("translator[-_]credits|Your (names|emails)");
  }

  /** Returns its flags, such as {@code fuzzy} and {@code c-format}. */
  public List<String> flags() {
    return flagLines().stream()
        .flatMap(line -> Arrays.stream(line.group(1).strip().split("[,\\s]+")))
        .toList();
  }

  /** Tells whether its translation awaits review. */
  public boolean isFuzzy() {
    return flags().contains("fuzzy");
  }

  /**
   * Returns the message that its translations were made for, as {@code msgmerge --previous} notes
   * it. Such a note is a comment, so one that is no message is passed over.
   *
   * @param charset that of the bytes which numeric escapes stand for
   */
  public Optional<PoEntry> previous(Charset charset) {
    String noted =
        PREVIOUS
            .matcher(comments)
            .region(ownCommentsStart(), comments.length())
            .results()
            .map(line -> line.group(1) + "\n")
            .collect(Collectors.joining());
    try {
      return noted.isEmpty()
          ? Optional.empty()
          : PoReader.entries(noted + "msgstr \"\"", "", charset).stream().findFirst();
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Returns where in the comments a further flag can be put. */
  Optional<Integer> flagsStart() {
    return flagLines().stream().map(line -> line.start(1)).reduce((one, last) -> last);
  }

  /** Returns where its own comments start: those before an obsolete entry belong to that. */
  int ownCommentsStart() {
    return afterObsolete(comments);
  }

  static int afterObsolete(String comments) {
    return Math.max(comments.lastIndexOf("\n#~"), comments.lastIndexOf("\r#~")) + 1;
  }

  private List<MatchResult> flagLines() {
    return FLAGS.matcher(comments).region(ownCommentsStart(), comments.length()).results().toList();
  }
}
