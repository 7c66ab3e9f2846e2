package org.metataxis.files.xliff;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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
            || SUGGESTED.matcher(element.get("subState") + ofTarget("state-qualifier")).matches()
            || (element.get("approved").equals("no") && state().isEmpty()));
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
