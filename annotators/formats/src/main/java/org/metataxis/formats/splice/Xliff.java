package org.metataxis.formats.splice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.formats.file.Attributes;
import org.metataxis.formats.file.Edits;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.unit.Piece;
import org.metataxis.formats.unit.Rewriting;

/** XLIFF 1.2 and 2. Each source that lacks a translation gets a target that asks for review. */
public final class Xliff implements FormatFilter {
  private static final Pattern ENCODING =
      Pattern.compile("\\A\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"'](\\w[\\w.:-]*)");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String xml = file.text(ENCODING).stripLeading();
    SourceFile.checkXml(xml, file.name());
    XmlElement root = XmlElement.parse(xml);
    if (!root.name.equals("xliff")) {
      throw file.error(xml, root.start, "is not XLIFF: its root is <" + root.name + ">");
    }
    Pass pass =
        new Pass(file.name(), xml, !root.get("version").startsWith("2"), rewriting, new Edits(xml));
    pass.visit(root, true, "");
    return file.encode(pass.edits().apply());
  }

  private record Pass(String name, String xml, boolean first, Rewriting rewriting, Edits edits) {
    void visit(XmlElement element, boolean inherited, String outerLanguage) {
      String wish = element.get("translate");
      boolean translates = wish.isEmpty() ? inherited : wish.equals("yes");
      String declared = outerLanguage;
      if (element.name.equals(first ? "file" : "xliff")) {
        String attribute = first ? "target-language" : "trgLang";
        declared = element.get(attribute);
        if (!language().isNamedBy(declared)) {
          retag(element, Attributes.set(element.startTag, attribute, language().tag()));
        }
      }
      if (element.name.equals(first ? "trans-unit" : "segment")) {
        if (!isOpen(element)) {
          language().requireNoOther(declared, name);
        } else if (translates) {
          element.child("source").ifPresent(source -> fill(element, source));
        }
      } else {
        for (XmlElement child : element.children) {
          visit(child, translates, declared);
        }
      }
      if (element.name.equals(first ? "trans-unit" : "unit")) {
        rewriting.note().ifPresent(note -> addNote(element, XmlElement.escape(note)));
      }
    }

    /** Version 1 has notes after the target, and version 2 in a list before the segments. */
    private void addNote(XmlElement unit, String text) {
      String prefix = unit.qualifiedName.substring(0, unit.qualifiedName.indexOf(':') + 1);
      String note =
          "<%1$snote %2$s=\"metataxis\">%3$s</%1$snote>"
              .formatted(prefix, first ? "from" : "category", text);
      if (first) {
        int end =
            Stream.of("target", "seg-source", "source")
                .flatMap(side -> unit.child(side).stream())
                .findFirst()
                .orElseThrow()
                .end;
        edits.replace(end, end, indentation(unit.children.get(0)) + note);
      } else if (unit.child("notes").isPresent()) {
        int end = unit.child("notes").orElseThrow().contentEnd;
        edits.replace(end, end, note);
      } else {
        XmlElement next =
            unit.children.stream()
                .filter(child -> child.name.matches("originalData|segment|ignorable"))
                .findFirst()
                .orElseThrow();
        int at = next.start - indentation(next).length();
        edits.replace(
            at, at, indentation(next) + "<%1$snotes>%2$s</%1$snotes>".formatted(prefix, note));
      }
    }

    private String indentation(XmlElement element) {
      int start = element.start;
      while (Character.isWhitespace(xml.charAt(start - 1))) {
        start--;
      }
      return xml.substring(start, element.start);
    }

    private LanguageMark language() {
      return new LanguageMark(rewriting.language());
    }

    private void retag(XmlElement element, String tag) {
      edits.replace(element.start, element.contentStart, tag);
    }

    /** Tools often fill a new target with a copy of the source. */
    private boolean isOpen(XmlElement unit) {
      Optional<XmlElement> target = unit.child("target");
      if (target.isEmpty()
          || content(target.get()).replaceAll("</?(\\w+:)?mrk\\b[^>]*>", "").isBlank()) {
        return true;
      }
      String state = (first ? target.get() : unit).get("state");
      return state.matches("new|needs-translation|initial")
          && !unit.get("approved").equals("yes")
          && Stream.of("source", "seg-source")
              .flatMap(side -> unit.child(side).stream())
              .anyMatch(source -> content(source).equals(content(target.get())));
    }

    private String content(XmlElement element) {
      return xml.substring(element.contentStart, element.contentEnd);
    }

    private void fill(XmlElement unit, XmlElement source) {
      if (content(source).isBlank()) {
        return;
      }
      XmlElement last = unit.child("seg-source").orElse(source);
      Optional<XmlElement> old = unit.child("target");
      String element = source.qualifiedName.replaceFirst("source$", "target");
      String tag =
          old.map(target -> target.startTag.replaceFirst("\\s*/>$", ">"))
              .orElse("<" + element + ">");
      if (!source.get("xml:space").isEmpty()) {
        tag = Attributes.set(tag, "xml:space", source.get("xml:space"));
      }
      String marked = Attributes.get(tag, "xml:lang");
      if (!marked.isEmpty() && !language().isNamedBy(marked)) {
        tag = Attributes.set(tag, "xml:lang", language().tag());
      }
      if (first) {
        tag =
            Attributes.set(
                Attributes.set(tag, "state", "needs-review-translation"),
                "state-qualifier",
                "mt-suggestion");
      } else {
        retag(
            unit,
            Attributes.set(
                Attributes.set(unit.startTag, "state", "translated"),
                "subState",
                "metataxis:needs-review"));
      }
      String target = tag + translation(last) + "</" + element + ">";
      if (old.isPresent()) {
        edits.replace(old.get().start, old.get().end, target);
      } else {
        edits.replace(last.end, last.end, indentation(source) + target);
      }
    }

    /** Each segment of a segmented source is translated by itself, so that the two line up. */
    private String translation(XmlElement source) {
      if (!hasSegments(source)) {
        List<Piece> pieces = new ArrayList<>();
        XliffInline.read(xml, source, pieces);
        return rewriting
            .changed(pieces)
            .map(unit -> Piece.join(unit, XmlElement::escape))
            .orElse(content(source));
      }
      Edits segments = new Edits(content(source));
      for (XmlElement child : source.children) {
        if (isSegment(child) || hasSegments(child)) {
          segments.replace(
              child.contentStart - source.contentStart,
              child.contentEnd - source.contentStart,
              translation(child));
        }
      }
      return segments.apply();
    }

    private static boolean hasSegments(XmlElement element) {
      return element.children.stream().anyMatch(child -> isSegment(child) || hasSegments(child));
    }

    private static boolean isSegment(XmlElement element) {
      return element.get("mtype").equals("seg");
    }
  }
}
