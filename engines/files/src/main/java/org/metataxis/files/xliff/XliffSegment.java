package org.metataxis.files.xliff;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.files.xml.XmlElement;

/** What has a source and a target: a {@code trans-unit} of XLIFF 1, a {@code segment} of 2. */
public record XliffSegment(XmlElement element) {
  private static final Pattern UNFINISHED = Pattern.compile("new|initial|.*needs-.*");
  private static final Pattern SUGGESTED =
      Pattern.compile(".*(fuzzy|suggestion|rejected|needs-).*");
  private static final Set<String> ACCEPTED = Set.of("final", "signed-off", "reviewed");

  /** Returns its source. */
  public Optional<XmlElement> source() {
    return element.child("source");
  }

  /** Returns the copy of its source in which XLIFF 1 marks segments. */
  public Optional<XmlElement> segmentedSource() {
    return element.child("seg-source");
  }

  /** Returns its target. */
  public Optional<XmlElement> target() {
    return element.child("target");
  }

  /** Returns its state, which is empty if it has none. */
  public String state() {
    return element.get("state") + ofTarget("state");
  }

  /** Tells whether a reviewer has approved it. */
  public boolean isApproved() {
    return element.get("approved").equals("yes");
  }

  /** Most tools write no state, so a segment without one counts as finished. */
  public boolean awaitsReview() {
    return !isApproved()
        && !ACCEPTED.contains(state())
        && (UNFINISHED.matcher(state()).matches()
            || element
                .get("mq:status")
                .matches(
                    "NotStarted|PartiallyEdited|MachineTranslated|AssembledFromFragments|Rejected")
            || tradosRecords().anyMatch(own -> own.get("conf").matches("Draft|Rejected.*"))
            || SUGGESTED.matcher(element.get("subState") + ofTarget("state-qualifier")).matches()
            || (element.get("approved").equals("no") && state().isEmpty()));
  }

  /** Returns by their ids the segments that XLIFF 1 marks in a source or a target. */
  public static Map<String, XmlElement> marked(XmlElement side) {
    Map<String, XmlElement> marked = new LinkedHashMap<>();
    for (XmlElement child : side.children()) {
      Map<String, XmlElement> found =
          InlineKind.of(child) == InlineKind.SEGMENT
              ? Map.of(child.get("mid"), child)
              : marked(child);
      // Some tools give their segments no ids, or the same.
      found.forEach(
          (id, one) -> marked.put(marked.containsKey(id) ? id + "/" + marked.size() : id, one));
    }
    return marked;
  }

  /**
   * Tells whether memoQ or Trados has locked it.
   *
   * @param id that of one of its {@linkplain #marked marked segments}, or empty
   */
  public boolean isLocked(String id) {
    return element.get("mq:locked").matches("locked|true")
        || tradosRecord(id).filter(own -> own.get("locked").equals("true")).isPresent();
  }

  /** Tells whether its state says that nobody has translated it yet. */
  public boolean isUntouched(String id) {
    return !isApproved()
        && (state().matches(isFirstVersion() ? "new|needs-translation|initial" : "initial|")
            || element.get("mq:status").equals("NotStarted")
            || tradosRecord(id)
                .filter(own -> own.get("conf").matches("Draft|Unspecified|"))
                .isPresent());
  }

  /** Returns the element in which Trados keeps the state of a marked segment. */
  Optional<XmlElement> tradosRecord(String id) {
    String spelled = id.replace("_x0020_", " ");
    return tradosRecords().filter(own -> own.get("id").equals(spelled)).findFirst();
  }

  private Stream<XmlElement> tradosRecords() {
    return element.child("seg-defs").stream().flatMap(list -> list.children().stream());
  }

  /** Returns the language of its target, if that names its own. */
  public String targetLanguage() {
    return ofTarget("xml:lang");
  }

  boolean isFirstVersion() {
    return element.name().equals("trans-unit");
  }

  private String ofTarget(String attribute) {
    return target().map(target -> target.get(attribute)).orElse("");
  }
}
