package org.metataxis.language.message;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.message.FormPairs.FormPair;

/**
 * What a catalog knows of a message, from which each of its forms and branches gets a context.
 *
 * @param previous the text and the translation that it had before, as a pair for each form
 */
public record MessageHistory(String key, List<FormPair> previous) {
  /** Returns that of a message of which only the key is known. */
  public static MessageHistory of(String key) {
    return new MessageHistory(key, List.of());
  }

  /** Returns the context of one form or branch, with the previous one whose words differ least. */
  MessageContext contextOf(List<Part> form, String language) {
    return previous.stream()
        .flatMap(
            pair ->
                Stream.concat(
                    Stream.of(pair),
                    FormPairs.ofBranches(pair.source(), pair.target(), language).stream()))
        .filter(pair -> !pair.target().isBlank())
        .map(pair -> PlainPair.of(pair.source(), pair.target()))
        .min(Comparator.comparingLong(pair -> unshared(pair.source(), Parts.plain(form))))
        .map(pair -> new MessageContext(key, pair.source().strip(), pair.target().strip()))
        .orElse(MessageContext.of(key));
  }

  private static long unshared(String one, String other) {
    Set<String> words = words(one);
    Set<String> others = words(other);
    return words.size() + others.size() - 2 * words.stream().filter(others::contains).count();
  }

  private static Set<String> words(String text) {
    return Set.copyOf(Arrays.asList(text.split("[^\\p{L}\\p{M}\\p{N}]+")));
  }
}
