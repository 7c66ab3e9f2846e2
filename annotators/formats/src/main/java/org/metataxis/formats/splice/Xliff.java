package org.metataxis.formats.splice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.files.xliff.InlineKind;
import org.metataxis.files.xliff.XliffReader;
import org.metataxis.files.xliff.XliffSegment;
import org.metataxis.files.xliff.XliffUnit;
import org.metataxis.files.xliff.XliffWriter;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.Rewriting;

/** XLIFF 1.2 and 2. Each source that lacks a translation gets a target that asks for review. */
public final class Xliff implements FormatFilter {
  private static final Pattern ENCODING =
      Pattern.compile("\\A\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"'](\\w[\\w.:-]*)");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String xml = file.text(ENCODING).stripLeading();
    LanguageMark language = new LanguageMark(rewriting.language());
    XliffReader reader = new XliffReader(XmlCursor.over(xml, file.name()), file.name());
    XliffWriter writer = new XliffWriter(xml, language.tag(), language::isNamedBy);
    for (XliffUnit unit = reader.next(); unit != null; unit = reader.next()) {
      for (XliffSegment segment : unit.segments()) {
        if (!isOpen(segment, xml)) {
          language.requireNoOther(unit.languages().target(), file.name());
        } else if (unit.translatable()
            && segment.source().filter(source -> !source.content(xml).isBlank()).isPresent()) {
          XmlElement source = segment.segmentedSource().or(segment::source).orElseThrow();
          writer.fill(segment, translation(source, xml, rewriting));
        }
      }
      Optional<String> note = rewriting.note();
      if (note.isPresent()) {
        writer.addNote(unit, note.get());
      }
    }
    reader.declarations().forEach(writer::declare);
    return file.encode(writer.written());
  }

  /** Tools often fill a new target with a copy of the source. */
  private static boolean isOpen(XliffSegment segment, String xml) {
    String target = segment.target().map(element -> element.content(xml)).orElse("");
    return target.replaceAll("</?(\\w+:)?mrk\\b[^>]*>", "").isBlank()
        || (segment.state().matches("new|needs-translation|initial")
            && !segment.isApproved()
            && Stream.concat(segment.source().stream(), segment.segmentedSource().stream())
                .anyMatch(source -> source.content(xml).equals(target)));
  }

  /** Each segment of a segmented source is translated by itself, so that the two line up. */
  private static String translation(XmlElement source, String xml, Rewriting rewriting) {
    if (!hasSegments(source)) {
      List<Piece> pieces = new ArrayList<>();
      XliffInline.read(xml, source, pieces);
      return rewriting
          .changed(pieces)
          .map(unit -> Piece.join(unit, XmlElement::escape))
          .orElse(source.content(xml));
    }
    Edits segments = new Edits(source.content(xml));
    for (XmlElement child : source.children()) {
      if (InlineKind.of(child) == InlineKind.SEGMENT || hasSegments(child)) {
        segments.replace(
            child.contentStart() - source.contentStart(),
            child.contentEnd() - source.contentStart(),
            translation(child, xml, rewriting));
      }
    }
    return segments.apply();
  }

  private static boolean hasSegments(XmlElement element) {
    return element.children().stream()
        .anyMatch(child -> InlineKind.of(child) == InlineKind.SEGMENT || hasSegments(child));
  }
}
