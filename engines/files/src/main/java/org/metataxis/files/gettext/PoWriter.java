package org.metataxis.files.gettext;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Spells the parts of a PO file that translation changes.
 *
 * @param lineEnd that of the file
 */
public record PoWriter(String lineEnd) {
  private static final String NOTE = "# Metataxis: ";
  private static final Pattern FURTHER_COMMENT = Pattern.compile("(?m)^#[.:,|]");
  private static final Pattern PREVIOUS = Pattern.compile("(?m)^#\\|");

  /** Spells a keyword with its string, which gets a line for each of its own. */
  public String field(String keyword, String value) {
    List<String> lines = new ArrayList<>(Arrays.asList(value.split("(?<=\n)")));
    if (lines.size() > 1) {
      lines.add(0, "");
    }
    return lines.stream()
        .map(PoString::quote)
        .collect(Collectors.joining(lineEnd, keyword + " ", ""));
  }

  /** Spells the translations of a message that has a plural. */
  public String pluralForms(List<String> forms) {
    return IntStream.range(0, forms.size())
        .mapToObj(form -> field("msgstr[" + form + "]", forms.get(form)))
        .collect(Collectors.joining(lineEnd));
  }

  /** Returns an entry's comments, with the flag that asks for review. */
  public String fuzzyComments(PoEntry entry) {
    StringBuilder comments = new StringBuilder(entry.comments());
    if (entry.isFuzzy()) {
      return entry.comments();
    }
    if (entry.flagsStart().isPresent()) {
      return comments.insert(entry.flagsStart().get(), " fuzzy,").toString();
    }
    Matcher previous = PREVIOUS.matcher(comments);
    int at = previous.find(entry.ownCommentsStart()) ? previous.start() : comments.length();
    return comments.insert(at, "#, fuzzy" + lineEnd).toString();
  }

  /** Returns an entry's comments without the flag, the note and the previous text of a draft. */
  public String reviewedComments(PoEntry entry) {
    return entry
        .comments()
        .replaceAll("(?m)^(#\\||" + NOTE + ").*\\R", "")
        .replaceAll("(?m)^#[,!=]\\h*fuzzy[,\\h]*\\R", "")
        .replaceAll("(?m)^(#(?=[,!=]).*?)[,!=]\\h*fuzzy(?![\\w-])", "$1");
  }

  /** Adds a translator's comment after the others. It replaces one of an earlier run. */
  public String noted(String comments, String note) {
    String rest = comments.replaceAll("(?m)^" + NOTE + ".*\\R", "");
    Matcher further = FURTHER_COMMENT.matcher(rest);
    int at = further.find(PoEntry.afterObsolete(rest)) ? further.start() : rest.length();
    return new StringBuilder(rest).insert(at, NOTE + note + lineEnd).toString();
  }
}
