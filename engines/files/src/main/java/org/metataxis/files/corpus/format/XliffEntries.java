package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xliff.XliffReader;
import org.metataxis.files.xliff.XliffSegment;
import org.metataxis.files.xliff.XliffUnit;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.files.xml.XmlElement;

/** The segments of an XLIFF file, as the entries of a corpus. */
final class XliffEntries implements Entries {
  private final XliffReader units;
  private final Reader text;
  private final Path file;
  private final Deque<Entry> ready = new ArrayDeque<>();

  /** Takes a parser at the root element. */
  XliffEntries(XMLStreamReader xml, Reader text, Path file) {
    this.units = new XliffReader(XmlCursor.over(xml, file), file);
    this.text = text;
    this.file = file;
  }

  @Override
  public @Nullable Entry next() {
    while (ready.isEmpty()) {
      XliffUnit unit = units.next();
      if (unit == null) {
        return null;
      }
      unit.segments().forEach(segment -> add(unit, segment));
    }
    return ready.poll();
  }

  private void add(XliffUnit unit, XliffSegment segment) {
    String named = segment.targetLanguage();
    Languages languages =
        new Languages(
            unit.languages().source(), named.isEmpty() ? unit.languages().target() : named, false);
    SkipReason flaw = flaw(unit, segment);
    String place = file + ", line " + segment.element().line();
    XliffText target = plain(segment.target(), unit);
    Map<String, String> segments = plain(segment.segmentedSource(), unit).segments();
    if (segments.isEmpty() || target.segments().isEmpty()) {
      String source = plain(segment.source(), unit).whole();
      ready.add(new Entry(source, target.whole(), unit.key(), languages, flaw, place));
    } else {
      segments.forEach(
          (id, source) ->
              ready.add(
                  new Entry(
                      source,
                      target.segments().getOrDefault(id, ""),
                      unit.key(),
                      languages,
                      flaw,
                      place)));
    }
  }

  private static @Nullable SkipReason flaw(XliffUnit unit, XliffSegment segment) {
    if (!unit.translatable() || unit.isGettextHeader()) {
      return SkipReason.NO_TRANSLATION;
    }
    return segment.awaitsReview() ? SkipReason.UNREVIEWED : null;
  }

  private XliffText plain(Optional<XmlElement> side, XliffUnit unit) {
    return side.map(one -> XliffText.of(one, unit.originalData(), file)).orElse(XliffText.ABSENT);
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot close " + file, e);
    }
  }
}
