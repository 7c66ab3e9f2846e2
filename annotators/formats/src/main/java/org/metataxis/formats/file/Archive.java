package org.metataxis.formats.file;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.metataxis.base.lines.WholeText;
import org.metataxis.core.text.BadInputException;

/** The parts of an office document, unpacked within limits. */
public final class Archive {
  private static final int MOST_PARTS = 10_000;
  private static final int LARGEST_UNPACKED = 512 << 20;
  private static final String TYPE_PART = "mimetype";

  /** Office programs wrap a file that has a password in a compound file, which starts so. */
  private static final String COMPOUND_FILE = "d0cf11e0";

  private final Map<String, byte[]> parts = new LinkedHashMap<>();

  private Archive() {}

  /** Unpacks a file. */
  public static Archive of(String name, byte[] bytes) throws IOException {
    if (HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)).equals(COMPOUND_FILE)) {
      throw new BadInputException(
          name, "is encrypted, or in an old binary format. Save it again without a password");
    }
    Path copy = Files.createTempFile("metataxis-", ".zip");
    try (ZipFile zip = new ZipFile(Files.write(copy, bytes).toFile())) {
      return unpack(zip, name);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new BadInputException(
          name,
          "is damaged or encrypted (" + e.getMessage() + "). Save it again, without a password");
    } finally {
      Files.delete(copy);
    }
  }

  private static Archive unpack(ZipFile zip, String name) throws IOException {
    if (zip.size() > MOST_PARTS) {
      throw new BadInputException(name, "has more than " + MOST_PARTS + " parts. Split it");
    }
    Archive archive = new Archive();
    int room = LARGEST_UNPACKED;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getSize() > room) {
        throw new BadInputException(
            name, "unpacks to more than " + (LARGEST_UNPACKED >> 20) + " MiB. Split it");
      }
      try (InputStream in = zip.getInputStream(entry)) {
        byte[] part = in.readNBytes((int) entry.getSize());
        if (in.read() >= 0 || checksum(part) != entry.getCrc()) {
          throw new ZipException("wrong checksum of " + entry.getName());
        }
        room -= part.length;
        archive.parts.put(entry.getName(), part);
      }
    }
    return archive;
  }

  /** Returns the names of the parts that match a regular expression. */
  public List<String> names(String pattern) {
    return parts.keySet().stream().filter(name -> name.matches(pattern)).toList();
  }

  /**
   * Fails unless the parts that match are well-formed XML without a document type. Office programs
   * write none, and so no entity reaches the parsers of the libraries.
   */
  public void checkXml(String pattern, String file) {
    for (String part : names(pattern)) {
      String xml = text(part);
      String name = file + ", part " + part;
      if (xml.contains("<!DOCTYPE")) {
        throw new BadInputException(name, "has a DOCTYPE, which is not read. Save it again");
      }
      if (!xml.isEmpty()) {
        SourceFile.checkXml(xml, name);
      }
    }
  }

  /** Returns a part as text, which is empty if it is missing. */
  public String text(String name) {
    return WholeText.decode(parts.getOrDefault(name, new byte[0]), name, null);
  }

  /** Changes the text of each part whose name matches. */
  public void edit(String pattern, UnaryOperator<String> change) {
    for (String name : names(pattern)) {
      parts.put(name, change.apply(text(name)).getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Packs the parts. The same parts give the same bytes. */
  public byte[] pack() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      List<String> names = new ArrayList<>(parts.keySet());
      // OpenDocument wants this part first, and not compressed.
      names.sort(Comparator.comparing(name -> !name.equals(TYPE_PART)));
      for (String name : names) {
        byte[] part = Objects.requireNonNull(parts.get(name));
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        if (name.equals(TYPE_PART) || part.length == 0) {
          entry.setMethod(ZipEntry.STORED);
          entry.setSize(part.length);
          entry.setCrc(checksum(part));
        }
        zip.putNextEntry(entry);
        zip.write(part);
      }
    }
    return bytes.toByteArray();
  }

  private static long checksum(byte[] part) {
    CRC32 sum = new CRC32();
    sum.update(part);
    return sum.getValue();
  }
}
