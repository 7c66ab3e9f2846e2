package org.metataxis.files.xliff;

import java.util.Optional;
import java.util.function.Predicate;
import org.metataxis.files.xml.Attributes;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;

/** Puts translations into the text of an XLIFF file, marked as a machine's and for review. */
public final class XliffWriter {
  private final String xml;
  private final String language;
  private final Predicate<String> namesLanguage;
  private final Edits edits;

  /**
   * Starts with the file as it is.
   *
   * @param namesLanguage tells the codes that can stay, since they name the target language
   */
  public XliffWriter(String xml, String language, Predicate<String> namesLanguage) {
    this.xml = xml;
    this.language = language;
    this.namesLanguage = namesLanguage;
    this.edits = new Edits(xml);
  }

  /** Declares the target language. */
  public void declare(XliffLanguages languages) {
    if (!namesLanguage.test(languages.target())) {
      XmlElement element = languages.element();
      retag(element, Attributes.set(element.startTag(xml), languages.targetAttribute(), language));
    }
  }

  /** Gives a segment that has a source a target, whose content is given as XML. */
  public void fill(XliffSegment segment, String content) {
    XmlElement source = segment.source().orElseThrow();
    Optional<XmlElement> old = segment.target();
    String name = source.prefix() + "target";
    String tag =
        old.map(target -> target.startTag(xml).replaceFirst("\\s*/>$", ">"))
            .orElse("<" + name + ">");
    if (!source.get("xml:space").isEmpty()) {
      tag = Attributes.set(tag, "xml:space", source.get("xml:space"));
    }
    if (!segment.targetLanguage().isEmpty() && !namesLanguage.test(segment.targetLanguage())) {
      tag = Attributes.set(tag, "xml:lang", language);
    }
    if (segment.isFirstVersion()) {
      tag = Attributes.set(tag, "state", "needs-review-translation");
      tag = Attributes.set(tag, "state-qualifier", "mt-suggestion");
      withdrawApproval(segment);
    } else {
      String stated = Attributes.set(segment.element().startTag(xml), "state", "translated");
      retag(segment.element(), Attributes.set(stated, "subState", "metataxis:needs-review"));
    }
    String target = tag + content + "</" + name + ">";
    if (old.isPresent()) {
      edits.replace(old.get().start(), old.get().end(), target);
    } else {
      int end = segment.segmentedSource().orElse(source).end();
      edits.replace(end, end, indentation(source) + target);
    }
  }

  /** What is approved would be trained on. */
  private void withdrawApproval(XliffSegment segment) {
    String tag = segment.element().startTag(xml);
    tag = segment.isApproved() ? Attributes.set(tag, "approved", "no") : tag;
    retag(
        segment.element(),
        segment.element().get("mq:status").isEmpty()
            ? tag
            : Attributes.set(tag, "mq:status", "MachineTranslated"));
  }

  /** Tells Trados, if the file is its own, that a marked segment is a machine's draft. */
  public void markAsDraft(XliffSegment segment, String id) {
    segment
        .tradosRecord(id)
        .ifPresent(
            own -> {
              String tag = Attributes.set(own.startTag(xml), "conf", "Draft");
              retag(
                  own,
                  Attributes.set(
                      Attributes.set(tag, "origin", "mt"), "origin-system", "Metataxis"));
            });
  }

  /** Version 1 has notes after the target, and version 2 in a list before the segments. */
  public void addNote(XliffUnit unit, String text) {
    XmlElement element = unit.element();
    String note =
        "<%1$snote %2$s=\"metataxis\">%3$s</%1$snote>"
            .formatted(
                element.prefix(),
                unit.isFirstVersion() ? "from" : "category",
                XmlElement.escape(text));
    if (unit.isFirstVersion()) {
      XliffSegment segment = unit.segments().get(0);
      int end =
          segment.target().or(segment::segmentedSource).or(segment::source).orElseThrow().end();
      edits.replace(end, end, indentation(element.children().get(0)) + note);
    } else if (element.child("notes").isPresent()) {
      int end = element.child("notes").orElseThrow().contentEnd();
      edits.replace(end, end, note);
    } else if (element.name().equals("unit")) {
      XmlElement next =
          element.children().stream()
              .filter(child -> child.name().matches("originalData|segment|ignorable"))
              .findFirst()
              .orElseThrow();
      int at = next.start() - indentation(next).length();
      edits.replace(
          at,
          at,
          indentation(next) + "<%1$snotes>%2$s</%1$snotes>".formatted(element.prefix(), note));
    }
  }

  /** Returns the changed file. */
  public String written() {
    return edits.apply();
  }

  private String indentation(XmlElement element) {
    int start = element.start();
    while (Character.isWhitespace(xml.charAt(start - 1))) {
      start--;
    }
    return xml.substring(start, element.start());
  }

  private void retag(XmlElement element, String tag) {
    edits.replace(element.start(), element.contentStart(), tag);
  }
}
