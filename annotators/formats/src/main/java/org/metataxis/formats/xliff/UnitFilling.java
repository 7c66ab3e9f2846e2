package org.metataxis.formats.xliff;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.metataxis.files.xliff.XliffSegment;
import org.metataxis.files.xliff.XliffUnit;
import org.metataxis.files.xliff.XliffWriter;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.language.unit.Rewriting;

/** Translates the open segments of one unit of XLIFF. */
final class UnitFilling {
  private final String xml;
  private final XliffUnit unit;
  private final XliffWriter writer;
  private final Rewriting rewriting;
  private final XliffInline inline;
  private boolean hasFinished;

  UnitFilling(
      String xml, XliffUnit unit, XliffWriter writer, Rewriting rewriting, XliffInline inline) {
    this.xml = xml;
    this.unit = unit;
    this.writer = writer;
    this.rewriting = rewriting;
    this.inline = inline;
  }

  void fill(String file) {
    for (XliffSegment segment : unit.segments()) {
      XmlElement source = segment.segmentedSource().or(segment::source).orElse(null);
      if (source == null || source.content(xml).isBlank()) {
        continue;
      }
      if (XliffSegment.marked(source).isEmpty()) {
        fillWhole(segment, source);
      } else {
        fillMarked(segment, source);
      }
    }
    if (hasFinished) {
      new LanguageMark(rewriting.language()).requireNoOther(unit.languages().target(), file);
    }
    unit.maxWidth().ifPresent(most -> rewriting.checkLength(inline.translatedText(), most));
    rewriting.note().ifPresent(note -> writer.addNote(unit, note));
  }

  private void fillWhole(XliffSegment segment, XmlElement source) {
    if (isOpen(segment, "", source, segment.target()) && mayChange(segment, "")) {
      writer.fill(segment, inline.translation(source));
    }
  }

  /** Each of the segments that XLIFF 1 marks is translated by itself, so that the two line up. */
  private void fillMarked(XliffSegment segment, XmlElement source) {
    Map<String, XmlElement> sources = XliffSegment.marked(source);
    Map<String, XmlElement> targets = segment.target().map(XliffSegment::marked).orElse(Map.of());
    if (targets.isEmpty()
        && !isOpen(segment, "", segment.source().orElse(source), segment.target())) {
      return;
    }
    // A new target starts as a copy of the source.
    XmlElement frame = targets.isEmpty() ? source : segment.target().orElseThrow();
    int offset = frame.contentStart();
    Edits content = new Edits(frame.content(xml));
    boolean filled = false;
    for (Map.Entry<String, XmlElement> one : sources.entrySet()) {
      String id = one.getKey();
      XmlElement place = targets.isEmpty() ? one.getValue() : targets.get(id);
      boolean fills =
          isOpen(segment, id, one.getValue(), Optional.ofNullable(targets.get(id)))
              && mayChange(segment, id);
      if (fills || targets.isEmpty()) {
        String tag =
            Objects.requireNonNullElse(place, one.getValue())
                .startTag(xml)
                .replaceFirst("\\s*/>$", ">");
        String written =
            tag
                + (fills ? inline.translation(one.getValue()) : "")
                + "</"
                + one.getValue().qualifiedName()
                + ">";
        int start = place == null ? frame.contentEnd() : place.start();
        content.replace(
            start - offset,
            (place == null ? start : place.end()) - offset,
            (place == null ? " " : "") + written);
      }
      if (fills) {
        writer.markAsDraft(segment, id);
        filled = true;
      }
    }
    if (filled) {
      writer.fill(segment, content.apply());
    }
  }

  private boolean mayChange(XliffSegment segment, String id) {
    return unit.translatable() && !segment.isLocked(id);
  }

  /** Tools often fill a new target with a copy of the source. */
  private boolean isOpen(
      XliffSegment segment, String id, XmlElement source, Optional<XmlElement> target) {
    String written = target.map(element -> element.content(xml)).orElse("");
    boolean open =
        written.replaceAll("</?(\\w+:)?mrk\\b[^>]*>", "").isBlank()
            || (segment.isUntouched(id) && source.content(xml).equals(written));
    hasFinished |= !open;
    return open;
  }
}
