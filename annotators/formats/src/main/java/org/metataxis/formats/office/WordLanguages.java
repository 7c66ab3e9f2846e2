package org.metataxis.formats.office;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.xml.Attributes;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;

/** The marks by which a Word document names the languages of its text. */
final class WordLanguages {
  private static final Pattern MARK = Pattern.compile("<w:(?:lang|themeFontLang)\\s[^>]*>");

  private final SourceFile file;
  private final LanguageMark target;

  /** The language of the styles, and that of most text. Word often has these wrong. */
  private final List<String> own = new ArrayList<>();

  WordLanguages(Archive archive, SourceFile file, LanguageMark target) {
    this.file = file;
    this.target = target;
    archive.forEach(Docx.STYLES, Set.of("rPrDefault"), defaults -> own.add(languageOf(defaults)));
    Map<String, Integer> lengths = new TreeMap<>();
    archive.forEach(
        Docx.MAIN,
        Set.of("r"),
        run -> lengths.merge(languageOf(run), run.text().strip().length(), Integer::sum));
    lengths.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(most -> own.add(most.getKey()));
  }

  private static String languageOf(XmlElement run) {
    return run.child("rPr")
        .flatMap(all -> all.child("lang"))
        .map(mark -> mark.get(mark.prefix() + "val"))
        .orElse("");
  }

  /** Tells the language of a foreign phrase, which stays as it is. */
  boolean isThird(String code) {
    return !code.isEmpty()
        && file.isOtherLanguage(code)
        && new LanguageMark(file.language()).script() == LanguageMark.Script.WESTERN
        && own.stream().noneMatch(usual -> LanguageCode.same(usual, code));
  }

  /** Gives the target language to every mark of some runs but those of a third language. */
  String markedRuns(String xml) {
    Map<String, Boolean> third = new HashMap<>();
    return marked(xml, tag -> !third.computeIfAbsent(Attributes.get(tag, "w:val"), this::isThird));
  }

  /** Gives it to every style, and to the defaults if they name none. */
  String markedStyles(String xml) {
    return marked(
        xml.replaceFirst(
            "(?s)(<w:rPrDefault>(?:(?!<w:lang |</w:rPr>).)*+)(</w:rPr>)",
            "$1<w:lang w:val=\"en-US\"/>$2"),
        tag -> true);
  }

  private String marked(String xml, Predicate<String> changes) {
    String attribute =
        switch (target.script()) {
          case WESTERN -> "w:val";
          case ASIAN -> "w:eastAsia";
          case COMPLEX -> "w:bidi";
        };
    String code = target.withCountry();
    return MARK.matcher(xml)
        .replaceAll(
            tag ->
                Matcher.quoteReplacement(
                    changes.test(tag.group())
                        ? Attributes.set(tag.group(), attribute, code)
                        : tag.group()));
  }
}
