package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The smallest office documents that their standards allow. */
final class Office {
  private static final String OPEN_XML = "http://schemas.openxmlformats.org/";

  private Office() {}

  static byte[] docx(String body) throws IOException {
    return zip(
        Map.of(
            "[Content_Types].xml",
            """
        <Types xmlns="%spackage/2006/content-types">\
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
        <Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>\
        </Types>"""
                .formatted(OPEN_XML),
            "_rels/.rels",
            """
        <Relationships xmlns="%1$spackage/2006/relationships">\
        <Relationship Id="r" Type="%1$sofficeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>\
        </Relationships>"""
                .formatted(OPEN_XML),
            "word/_rels/document.xml.rels",
            "<Relationships xmlns=\"%spackage/2006/relationships\"/>".formatted(OPEN_XML),
            "word/document.xml",
            "<w:document xmlns:w=\"%swordprocessingml/2006/main\"><w:body>%s</w:body></w:document>"
                .formatted(OPEN_XML, body)));
  }

  static byte[] odt(String body) throws IOException {
    return zip(
        Map.of(
            "mimetype",
            "application/vnd.oasis.opendocument.text",
            "content.xml",
            """
        <?xml version="1.0" encoding="UTF-8"?>
        <office:document-content xmlns:office="%1$soffice:1.0" xmlns:text="%1$stext:1.0">\
        <office:body><office:text>%2$s</office:text></office:body></office:document-content>"""
                .formatted("urn:oasis:names:tc:opendocument:xmlns:", body)));
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns the parts of an archive as text. */
  static Map<String, String> unzip(byte[] archive) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return parts;
  }
}
