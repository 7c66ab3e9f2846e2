package org.metataxis.language.terms.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.work.Progress;

/**
 * Reads TermBase eXchange, versions 2 and 3, with data categories as attributes or as tags. Every
 * source term of a concept, even a deprecated one, gets the concept's best target term, and is kept
 * from the forbidden ones.
 */
final class TbxReader {
  private static final Set<String> ROOTS = Set.of("martif", "tbx");
  private static final Set<String> CONCEPTS = Set.of("termEntry", "conceptEntry");
  private static final Set<String> LANGUAGES = Set.of("langSet", "langSec");
  private static final Pattern STATUS =
      Pattern.compile("(?i).*status|normativeAuthorization|weblate-flags");

  /** Data categories that are a status themselves, with a value such as "true" or none. */
  private static final Pattern FLAG =
      Pattern.compile("(?i)forbidden|(non[-_ ]?)?preferred|deprecated");

  private static final Pattern DENIED = Pattern.compile("(?i)false|no|0");
  private static final Pattern FORBIDDEN =
      Pattern.compile("(?i)forbidden|prohibited|banned|do[-_ ]?not[-_ ]?use|deprecated");
  private static final Pattern REJECTED =
      Pattern.compile(
          FORBIDDEN
              + "|superseded|obsolete|rejected|no[nt][-_ ]?(recommended|preferred|approved|allowed)");

  private final XMLStreamReader xml;
  private final GlossaryFile file;
  private final Map<String, Fit> fits = new TreeMap<>();

  /** How well a language serves as either side; see {@link LanguageCode#closeness}. */
  private record Fit(int source, int target) {}

  private record Variant(String text, Fit fit, long line, String status) {
    boolean isSource() {
      return fit.source > 0 && fit.source >= fit.target;
    }

    boolean isUsableTarget() {
      return fit.target > 0 && fit.target >= fit.source && !REJECTED.matcher(status).find();
    }

    boolean isForbiddenTarget() {
      return fit.target > 0 && fit.target >= fit.source && FORBIDDEN.matcher(status).find();
    }

    Variant with(String more) {
      return new Variant(text, fit, line, status + " " + more.toLowerCase(Locale.ROOT));
    }

    int standing() {
      return status.contains("preferred") ? 2 : status.contains("admitted") ? 0 : 1;
    }
  }

  TbxReader(XMLStreamReader xml, GlossaryFile file) {
    this.xml = xml;
    this.file = file;
  }

  List<GlossaryFile.Entry> read(Progress progress) throws XMLStreamException {
    if (!ROOTS.contains(xml.getLocalName())) {
      throw new BadInputException(
          file.name(),
          "is XML with the root <" + xml.getLocalName() + ">. Export it as TBX or CSV");
    }
    List<GlossaryFile.Entry> entries = new ArrayList<>();
    int untranslated = 0;
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement() && CONCEPTS.contains(xml.getLocalName())) {
        untranslated += addConcept(variants(), entries) ? 0 : 1;
      }
    }
    if (entries.isEmpty() && untranslated > 0) {
      throw new BadInputException(
          file.name(),
          "no concept has usable terms in both %s and %s. Its languages are %s"
              .formatted(file.sourceLanguage(), file.targetLanguage(), fits.keySet()));
    }
    for (String wanted : List.of(file.sourceLanguage(), file.targetLanguage())) {
      LanguageCode.otherRegion(wanted, fits.keySet())
          .ifPresent(warning -> progress.warn(file.name() + ": " + warning));
    }
    if (untranslated > 0) {
      progress.note(
          file.name()
              + ": left out "
              + untranslated
              + " of its concepts, which lack a usable term in one of the languages");
    }
    return entries;
  }

  private static boolean addConcept(List<Variant> variants, List<GlossaryFile.Entry> entries) {
    Comparator<Variant> merit =
        Comparator.<Variant>comparingInt(variant -> variant.fit.target)
            .thenComparingInt(Variant::standing);
    int before = entries.size();
    variants.stream()
        .filter(Variant::isUsableTarget)
        .reduce((first, later) -> merit.compare(later, first) > 0 ? later : first)
        .ifPresent(
            target ->
                variants.stream()
                    .filter(Variant::isSource)
                    .forEach(
                        source ->
                            entries.add(
                                new GlossaryFile.Entry(source.text, target.text, source.line))));
    for (Variant forbidden : variants.stream().filter(Variant::isForbiddenTarget).toList()) {
      variants.stream()
          .filter(Variant::isSource)
          .forEach(
              source ->
                  entries.add(
                      new GlossaryFile.Entry(source.text, forbidden.text, source.line, true)));
    }
    return entries.size() > before;
  }

  private List<Variant> variants() throws XMLStreamException {
    List<Variant> variants = new ArrayList<>();
    Fit fit = new Fit(0, 0);
    boolean afterTerm = false;
    // A status before any term holds for the whole concept, or for all terms of one language.
    String ofConcept = attribute("weblate-flags");
    String ofLanguage = "";
    String ofGroup = "";
    boolean inLanguage = false;
    for (xml.next(); !xml.isEndElement() || !CONCEPTS.contains(xml.getLocalName()); xml.next()) {
      if (!xml.isStartElement()) {
        continue;
      }
      String element = xml.getLocalName();
      if (LANGUAGES.contains(element)) {
        fit = fits.computeIfAbsent(attribute("lang"), this::fit);
        afterTerm = false;
        inLanguage = true;
        ofLanguage = attribute("weblate-flags");
      } else if (element.matches("n?tig|termSec")) {
        ofGroup = attribute("weblate-flags");
      } else if (element.equals("term")) {
        int line = xml.getLocation().getLineNumber();
        String status =
            String.join(
                " ", ofConcept, ofLanguage, ofGroup, attribute("weblate-flags"), attribute("type"));
        variants.add(new Variant(text(), fit, line, "").with(status));
        afterTerm = true;
      } else if (afterTerm) {
        variants.add(variants.remove(variants.size() - 1).with(status()));
      } else if (inLanguage) {
        ofLanguage += " " + status();
      } else {
        ofConcept += " " + status();
      }
    }
    variants.removeIf(variant -> variant.text.isEmpty());
    return variants;
  }

  /** Returns the status that the element just opened gives, or the empty string. */
  private String status() throws XMLStreamException {
    for (String category : List.of(xml.getLocalName(), attribute("type"))) {
      if (FLAG.matcher(category).matches()) {
        return DENIED.matcher(text()).matches() ? "" : category;
      } else if (STATUS.matcher(category).matches()) {
        return text();
      }
    }
    return "";
  }

  private Fit fit(String language) {
    return new Fit(
        closeness(file.sourceLanguage(), language), closeness(file.targetLanguage(), language));
  }

  private static int closeness(String wanted, String offered) {
    return LanguageCode.isName(wanted, offered) ? 1 : LanguageCode.closeness(wanted, offered);
  }

  private String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i).strip();
      }
    }
    return "";
  }

  private String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (xml.isCharacters()) {
        text.append(xml.getText());
      } else if (xml.getEventType() == XMLStreamReader.ENTITY_REFERENCE) {
        throw new BadInputException(
            file.name(),
            xml.getLocation().getLineNumber(),
            "the entity &" + xml.getLocalName() + "; is not read. Write the text itself");
      }
    }
    return text.toString().strip();
  }
}
