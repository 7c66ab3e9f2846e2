package org.metataxis.formats.office;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.files.xml.Attributes;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.Tagged;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.prose.XmlContent;

/**
 * The texts of cells that the rest of a workbook knows by their spelling. One that a formula, a
 * filter or a pivot table names must stay; the heading of a table's column is renamed there too.
 */
final class SheetNames {
  private static final Set<String> FORMULAS =
      Set.of(
          "f",
          "formula",
          "formula1",
          "formula2",
          "definedName",
          "calculatedColumnFormula",
          "totalsRowFormula");
  private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");
  private static final Pattern COLUMN = Pattern.compile("\\[@?((?:[^\\[\\]']|'.)++)]");

  /** The functions that compare the texts of cells with each other. */
  private static final Pattern LOOKUP =
      Pattern.compile("(?i)(?:LOOKUP|MATCH|(?:SUM|COUNT|AVERAGE|MIN|MAX)IFS?|FILTER|UNIQUE)\\(");

  private final Set<String> used = new HashSet<>();
  private final TextSearches searches = new TextSearches();
  private boolean looksUp;

  /** Whether a cell's text may serve as a reference. */
  private boolean refersByText;

  /** Where cells are looked up, what each text has become. */
  private final Map<String, String> translations = new HashMap<>();

  private final Set<String> given = new HashSet<>();

  /** The headings and their translations, which must all differ as the headings do. */
  private final Set<String> taken = new HashSet<>();

  private final Set<String> headings = new HashSet<>();
  private final Map<String, String> renamed = new HashMap<>();

  SheetNames(Archive archive) {
    String parts = Xlsx.SHEETS + "|" + Xlsx.TABLES + "|xl/workbook\\.xml";
    Set<String> elements = new HashSet<>(FORMULAS);
    elements.addAll(List.of("filter", "customFilter"));
    archive.forEach(parts, elements, this::addUses);
    if (refersByText) {
      archive.forEach(
          Xlsx.TABLES + "|xl/workbook\\.xml",
          Set.of("sheet", "definedName", "table"),
          named -> used.add(key(named.get("name"))));
    }
    archive.forEach(
        "xl/pivotCache/pivotCacheDefinition\\d*\\.xml",
        Set.of("cacheField"),
        field -> Tagged.all(field).forEach(one -> used.add(key(one.get("name") + one.get("v")))));
    archive.forEach(
        Xlsx.TABLES,
        Set.of("tableColumn"),
        column ->
            Stream.of("name", "totalsRowLabel")
                .forEach(name -> headings.add(CellProse.decoded(column.get(name)))));
    headings.forEach(heading -> taken.add(key(heading)));
  }

  private void addUses(XmlElement element) {
    used.add(key(element.get("val")));
    searches.addCriterion(element.get("val"));
    String formula = element.text();
    searches.addFormula(formula);
    looksUp |= LOOKUP.matcher(formula).find();
    refersByText |= formula.contains("INDIRECT(");
    COLUMN
        .matcher(formula)
        .results()
        .forEach(column -> used.add(key(column.group(1).replaceAll("'(.)", "$1"))));
    for (MatchResult found : LITERAL.matcher(formula).results().toList()) {
      String literal = found.group(1).replace("\"\"", "\"");
      searches.addCriterion(literal);
      // It may be a criterion such as "<>Done", or the list of a cell's allowed values.
      used.add(key(literal.replaceFirst("^(<>|=)", "")));
      if (element.name().equals("formula1")) {
        Pattern.compile(",").splitAsStream(literal).map(SheetNames::key).forEach(used::add);
      }
    }
  }

  /** Excel compares text without regard to case. */
  private static String key(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  boolean isUsed(String text) {
    return used.contains(key(text)) || searches.finds(key(text));
  }

  /** Returns what a cell's text becomes, given its translation. */
  String settle(String source, String translation) {
    if (!headings.contains(source)) {
      String free = isUsed(translation) ? source : translation;
      return looksUp ? distinct(source, free) : free;
    }
    return renamed.computeIfAbsent(
        source,
        heading ->
            key(translation).equals(key(heading)) || taken.add(key(translation))
                ? translation
                : heading);
  }

  /** Texts that are equal to Excel stay so, and those that differ do not merge. */
  private String distinct(String source, String translation) {
    String first =
        translations.computeIfAbsent(
            key(source), own -> given.add(key(translation)) ? translation : source);
    given.add(key(first));
    return key(first).equals(key(translation)) ? translation : first;
  }

  /** Gives the columns of a table the names that their cells have now. */
  String withColumnsRenamed(String xml, XmlElement table) {
    Edits edits = new Edits(xml);
    for (XmlElement column : Tagged.all(table)) {
      String tag = column.startTag(xml);
      for (String attribute :
          column.name().equals("tableColumn")
              ? List.of("name", "totalsRowLabel")
              : List.<String>of()) {
        String name = renamed.get(CellProse.decoded(column.get(attribute)));
        if (name != null && !column.get(attribute).isEmpty()) {
          tag =
              Attributes.set(
                  tag,
                  attribute,
                  XmlContent.quoted(CellProse.encoded(name).replace("\n", "_x000a_")));
        }
      }
      edits.replace(column.start(), column.contentStart(), tag);
    }
    return edits.apply();
  }
}
