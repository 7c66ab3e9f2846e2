package org.metataxis.base.lines;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Kinds of file that their first bytes give away. */
public enum FileSignature {
  /** A CAS in XMI, under whatever prefix. */
  XMI("a CAS in XMI", "(?s)\\W{0,8}<\\?xml.{0,1000}?<\\w+:XMI\\b.*"),
  /** A CAS in UIMA's older XML. */
  XCAS("a CAS in XCAS", "(?s)\\W{0,8}?(<\\?xml[^>]*>\\s*)?<CAS[\\s>].*"),
  /** A CAS in JSON. */
  JSON_CAS("a CAS in JSON", "(?s)\\W{0,8}?\\{\\s*\"%(HEADER|TYPES|FEATURE_STRUCTURES|VIEWS)\".*"),
  /** A CAS in one of UIMA's binary forms. */
  BINARY_CAS(
      "a binary CAS",
      "(?s)(UIMA\\x00|AMIU[\\x00-\\x1f]|\\xac\\xed.{6}org\\.apache\\.uima\\.cas\\.impl\\.CAS).*"),
  DKPRO_CAS("a CAS in DKPro's own binary form; write it as XMI", "(?s)DKPro1.*"),
  JAVA_OBJECTS("a stream of Java objects, which is never loaded", "(?s)\\xac\\xed\\x00\\x05.*"),
  KENLM("a KenLM binary; give the ARPA file that it was built from", "(?s)mmap lm http.*"),
  PDF("a PDF file; export its text", "(?s)%PDF-\\d.*"),
  ZIP("a ZIP archive or an office document", "(?s)PK\\x03\\x04.*"),
  OLD_OFFICE(
      "a document of an old Microsoft Office; save it as DOCX", "(?s)\\xd0\\xcf\\x11\\xe0.*"),
  PICTURE(
      "a picture", "(?s)(\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP).*"),
  SOUND("sound or video", "(?s)(ID3[\\x02-\\x04]|OggS\\x00|RIFF....(WAVE|AVI )|\\x00...ftyp).*"),
  PROGRAM("a program", "(?s)(\\x7fELF|\\xca\\xfe\\xba\\xbe|MZ\\x90\\x00).*"),
  CATALOG(
      "a compiled gettext catalog; msgunfmt makes a PO file of it",
      "(?s)(\\xde\\x12\\x04\\x95|\\x95\\x04\\x12\\xde).*"),
  PACKED(
      "packed with bzip2, zstd or 7-Zip; unpack it, or use gzip or xz",
      "(?s)(BZh\\d1AY&SY|\\x28\\xb5\\x2f\\xfd|7z\\xbc\\xaf).*"),
  DATABASE("an SQLite database", "(?s)SQLite format 3\\x00.*");

  /** How many of a file's first bytes are looked at. */
  public static final int LENGTH = 2048;

  private final String description;
  private final Pattern start;

  FileSignature(String description, String start) {
    this.description = description;
    this.start = Pattern.compile(start);
  }

  /** Returns the kind of file that starts with some bytes. */
  public static Optional<FileSignature> of(byte[] bytes, int length) {
    String start = new String(bytes, 0, Math.min(length, LENGTH), StandardCharsets.ISO_8859_1);
    return Arrays.stream(values()).filter(kind -> kind.start.matcher(start).matches()).findFirst();
  }

  /** Tells whether this is one of the forms of a CAS that can be read. */
  public boolean isCas() {
    return this == XMI || this == XCAS || this == JSON_CAS || this == BINARY_CAS;
  }

  /** Returns why such a file is not read as text. */
  String complaint() {
    return "is not text, but " + description;
  }
}
