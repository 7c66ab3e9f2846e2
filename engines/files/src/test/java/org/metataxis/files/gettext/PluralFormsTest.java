package org.metataxis.files.gettext;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.metataxis.language.message.PluralCategories;

class PluralFormsTest {
  @Test
  void theRuleOfEveryLanguageSortsNumbersAsCldrDoes() {
    Set<String> seen = new HashSet<>();
    for (ULocale locale : PluralRules.getAvailableULocales()) {
      PluralRules rules = PluralRules.forLocale(ULocale.forLanguageTag(locale.toLanguageTag()));
      if (locale.getLanguage().matches("\\w{2,3}") && seen.add(rules.toString())) {
        List<String> categories = PluralCategories.of(locale.toLanguageTag()).ofCounts();
        PluralForms forms = PluralForms.of(locale.toLanguageTag());
        for (int number = 0; number < 125; number++) {
          assertThat(forms.formOf(number))
              .as("%d in %s", number, locale)
              .hasValue(categories.indexOf(rules.select(number)));
        }
      }
    }
  }

  @Test
  void hindiAndHebrewKeepTheirCategories() {
    assertThat(PluralForms.of("hi").numbers().get(0)).containsExactly(0, 1);
    assertThat(PluralForms.of("he").numbers().subList(0, 2))
        .containsExactly(List.of(1), List.of(2));
  }
}
