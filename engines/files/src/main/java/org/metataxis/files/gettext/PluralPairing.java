package org.metataxis.files.gettext;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.language.message.FormPairs;
import org.metataxis.language.message.FormPairs.FormPair;

/**
 * Which form of a catalog's plurals translates what.
 *
 * @param one the form that translates {@code msgid}
 * @param many the one that translates {@code msgid_plural}
 * @param numbers the small numbers that take each form
 */
public record PluralPairing(int one, int many, List<List<Integer>> numbers) {
  /** In every language this number takes the form that most numbers take. */
  private static final int MANY = 100;

  /** Returns that of a catalog with this header. */
  public static PluralPairing of(PoHeader header) {
    PluralForms rule = new PluralForms(header.field("Plural-Forms"));
    return new PluralPairing(
        rule.formOf(1).orElse(0), rule.formOf(MANY).orElse(Integer.MAX_VALUE), rule.numbers());
  }

  /**
   * Returns the pairs of the singular and the plural. Each form may give another, with a number of
   * its kind.
   *
   * @param forms the translations, at least one
   */
  public List<FormPair> pairs(String singular, String plural, List<String> forms) {
    int last = forms.size() - 1;
    List<FormPair> pairs = new ArrayList<>();
    pairs.add(new FormPair(singular, forms.get(Math.min(one, last))));
    pairs.add(new FormPair(plural, forms.get(Math.min(many, last))));
    for (int form = 0; form < Math.min(numbers.size(), forms.size()); form++) {
      FormPairs.numbered(singular, plural, forms.get(form), numbers.get(form), numbers.size())
          .ifPresent(pairs::add);
    }
    return pairs;
  }
}
