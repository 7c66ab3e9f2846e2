package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.language.unit.PieceRole;

/** Cuts and joins lists of parts. */
final class Parts {
  private static final Pattern TOKEN = Pattern.compile("(?s)[\\p{L}\\p{M}\\p{N}'’-]+|\\s+|.");

  private Parts() {}

  /** Returns the parts with each word, space and punctuation mark by itself. */
  static List<Part> tokens(List<Part> parts) {
    List<Part> tokens = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Text text) {
        TOKEN.matcher(text.text()).results().forEach(one -> tokens.add(new Part.Text(one.group())));
      } else {
        tokens.add(part);
      }
    }
    return tokens;
  }

  /** Returns some lists as one, in which no text is empty or follows another. */
  static List<Part> joined(List<List<Part>> lists) {
    List<Part> joined = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Part part : lists.stream().flatMap(List::stream).toList()) {
      if (part instanceof Part.Text more) {
        text.append(more.text());
      } else {
        joined.add(new Part.Text(text.toString()));
        joined.add(part);
        text.setLength(0);
      }
    }
    joined.add(new Part.Text(text.toString()));
    joined.removeIf(new Part.Text("")::equals);
    return joined;
  }

  /** Returns the parts that are no branches, those of all branches included. */
  static Stream<Part> leaves(List<Part> parts) {
    return parts.stream()
        .flatMap(
            part ->
                part instanceof Part.Branches choice
                    ? choice.branches().stream().flatMap(branch -> leaves(branch.body()))
                    : Stream.of(part));
  }

  /** Returns all the text, with a space for whatever else lies between. */
  static String text(List<Part> parts) {
    return leaves(parts)
        .map(part -> part instanceof Part.Text text ? text.text() : " ")
        .collect(Collectors.joining());
  }

  /** Returns the sentence that a model is shown: without tags, and of branches only the last. */
  static String plain(List<Part> parts) {
    StringBuilder plain = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Part.Text text) {
        plain.append(text.text());
      } else if (part instanceof Part.Argument argument) {
        plain.append(argument.shown());
      } else if (part instanceof Part.Escape escape) {
        plain.append(escape.written());
      } else if (part instanceof Part.Branches choice) {
        plain.append(plain(choice.branches().get(choice.branches().size() - 1).body()));
      } else if (isTag(part, PieceRole.BREAK)) {
        plain.append(' ');
      }
    }
    return plain.toString();
  }

  /** Returns the spelling of an argument or a tag, and nothing for another part. */
  static String code(Part part) {
    if (part instanceof Part.Argument argument) {
      return argument.written();
    }
    return part instanceof Part.Tag tag ? tag.piece().data() : "";
  }

  static boolean isTag(Part part, PieceRole role) {
    return part instanceof Part.Tag tag && tag.piece().role() == role;
  }
}
