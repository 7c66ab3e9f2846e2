package org.metataxis.formats.office;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.metataxis.base.lines.WholeText;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.SourceFile;

/**
 * The parts of an office document. Only those that are changed are held; the rest, such as
 * pictures, go straight from the source into the translation.
 */
final class Archive implements Closeable {
  private static final int MOST_PARTS = 10_000;
  private static final int LARGEST_UNPACKED = 512 << 20;
  private static final String TYPE_PART = "mimetype";

  /** Office programs wrap a file that has a password in a compound file, which starts so. */
  private static final String COMPOUND_FILE = "d0cf11e0";

  private final String file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();
  private final Map<String, String> changed = new HashMap<>();

  private Archive(String file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
    zip.stream().forEach(entry -> entries.putIfAbsent(entry.getName(), entry));
  }

  /** Opens a file that is within the limits. */
  static Archive open(SourceFile file) throws IOException {
    if (HexFormat.of().formatHex(file.content().first(4)).equals(COMPOUND_FILE)) {
      throw new BadInputException(
          file.name(),
          "is encrypted, or in an old binary format. Save it again without a password");
    }
    Path copy = Files.createTempFile("metataxis-", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        file.content().copy(0, file.content().size(), out);
      }
      return new Archive(
              file.name(), new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE))
          .withinLimits();
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged(file.name(), e);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private Archive withinLimits() throws IOException {
    double size = entries.values().stream().mapToDouble(ZipEntry::getSize).sum();
    if (entries.size() <= MOST_PARTS && size <= LARGEST_UNPACKED) {
      return this;
    }
    close();
    throw new BadInputException(
        file,
        entries.size() > MOST_PARTS
            ? "has more than " + MOST_PARTS + " parts. Split it"
            : "unpacks to more than " + (LARGEST_UNPACKED >> 20) + " MiB. Split it");
  }

  private static BadInputException damaged(String file, Exception cause) {
    return new BadInputException(
        file,
        "is damaged or encrypted (" + cause.getMessage() + "). Save it again, without a password");
  }

  /** Returns the names of the parts that match a regular expression, with part 2 before part 10. */
  List<String> names(String pattern) {
    return entries.keySet().stream()
        .filter(Pattern.compile(pattern).asMatchPredicate())
        .sorted(
            Comparator.<String, String>comparing(name -> name.replaceAll("\\d", ""))
                .thenComparing(String::length)
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /** Fails unless a part matches. */
  void require(String pattern, String kind) {
    if (names(pattern).isEmpty()) {
      throw new BadInputException(file, "is an archive, but holds no " + kind);
    }
  }

  /** Fails if a part that matches has a document type, which no office program writes. */
  void refuseDoctypes(String pattern) {
    for (String part : names(pattern)) {
      if (text(part).contains("<!DOCTYPE")) {
        throw new BadInputException(
            nameOf(part), "has a DOCTYPE, which is not read. Save it again");
      }
    }
  }

  /** Returns a part as text, which is empty if it is missing. */
  String text(String part) {
    if (changed.containsKey(part)) {
      return changed.get(part);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      if (entries.containsKey(part)) {
        copy(entries.get(part), bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A changed part is written as UTF-8.
    return WholeText.decode(bytes.toByteArray(), nameOf(part), null)
        .replaceFirst("\\A(<\\?xml[^>]*encoding=.)(?i:utf-16)", "$1UTF-8");
  }

  /**
   * Passes on each element of some names in the parts that match, without holding a part's tree.
   */
  void forEach(String pattern, Set<String> elements, Consumer<XmlElement> action) {
    for (String part : names(pattern)) {
      XmlCursor cursor = XmlCursor.over(text(part), nameOf(part));
      do {
        if (elements.contains(cursor.name())) {
          action.accept(cursor.whole());
        }
      } while (cursor.nextStart());
    }
  }

  /** Changes the text of each part whose name matches. */
  void edit(String pattern, UnaryOperator<String> change) {
    names(pattern).forEach(part -> editPart(part, change));
  }

  /** The same for a change that needs the root element too. */
  void editXml(String pattern, BiFunction<String, XmlElement, String> change) {
    names(pattern).forEach(part -> editXmlPart(part, change));
  }

  /** The same for one part. */
  void editXmlPart(String part, BiFunction<String, XmlElement, String> change) {
    editPart(
        part, xml -> xml.isEmpty() ? xml : change.apply(xml, XmlCursor.parse(xml, nameOf(part))));
  }

  private void editPart(String part, UnaryOperator<String> change) {
    String before = text(part);
    String after = change.apply(before);
    if (!after.equals(before)) {
      changed.put(part, after);
    }
  }

  /** Packs the parts. The same parts give the same bytes. */
  void writeTo(OutputStream out) throws IOException {
    BufferedOutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    ZipOutputStream packed = new ZipOutputStream(buffered);
    List<ZipEntry> parts = new ArrayList<>(entries.values());
    // OpenDocument wants this part first, and not compressed.
    parts.sort(Comparator.comparing(part -> !part.getName().equals(TYPE_PART)));
    for (ZipEntry part : parts) {
      ZipEntry entry = new ZipEntry(part.getName());
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
      String text = changed.get(part.getName());
      boolean dense = part.getCompressedSize() >= 0.9 * part.getSize();
      if (text == null && (part.getName().equals(TYPE_PART) || part.getSize() == 0)) {
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(part.getSize());
        entry.setCrc(part.getCrc());
      }
      packed.setLevel(
          text == null && dense ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
      packed.putNextEntry(entry);
      if (text == null) {
        copy(part, packed);
      } else {
        packed.write(text.getBytes(StandardCharsets.UTF_8));
      }
      packed.closeEntry();
    }
    packed.finish();
    buffered.flush();
  }

  private void copy(ZipEntry part, OutputStream out) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
      byte[] chunk = new byte[1 << 14];
      long left = part.getSize();
      for (int count = in.read(chunk); count >= 0 && left >= 0; count = in.read(chunk)) {
        out.write(chunk, 0, count);
        left -= count;
      }
      if (left != 0 || in.getChecksum().getValue() != part.getCrc()) {
        throw new ZipException("wrong checksum of " + part.getName());
      }
    } catch (ZipException | EOFException e) {
      throw damaged(file, e);
    }
  }

  private String nameOf(String part) {
    return file + ", part " + part;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
