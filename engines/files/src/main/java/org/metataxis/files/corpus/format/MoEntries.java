package org.metataxis.files.corpus.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/**
 * Reads a compiled gettext catalog, as the section "The Format of GNU MO Files" of gettext's manual
 * has it. No count or offset in the file is trusted.
 */
final class MoEntries implements Entries {
  private static final int MAGIC = 0x950412de;
  private static final int MAX_BYTES = 1 << 27;

  /** Strings may share their bytes, but only in a damaged file this often. */
  private static final int MAX_SHARING = 8;

  private static final int REVISION = 4;
  private static final int COUNT = 8;
  private static final int ORIGINALS = 12;
  private static final int TRANSLATIONS = 16;
  private static final int SEGMENT_COUNT = 28;
  private static final int SEGMENTS = 32;
  private static final int SYSTEM_COUNT = 36;
  private static final int SYSTEM_ORIGINALS = 40;
  private static final int SYSTEM_TRANSLATIONS = 44;
  private static final long LAST_SEGMENT = 0xffffffffL;
  private static final char END_OF_CONTEXT = 4;

  private final BitextFile corpus;
  private final ByteBuffer file;
  private final long plain;
  private final long count;
  private final Charset charset;
  private final CatalogHeader header;
  private final Deque<Entry> ready = new ArrayDeque<>();
  private long allowance;
  private long index;

  MoEntries(InputStream in, BitextFile corpus, @Nullable Charset option) throws IOException {
    this.corpus = corpus;
    try (in) {
      file = ByteBuffer.wrap(in.readNBytes(MAX_BYTES + 1));
    }
    if (file.limit() > MAX_BYTES) {
      throw new BadInputException(
          corpus.file(), "has over " + (MAX_BYTES >> 20) + " MiB. Give its PO file instead");
    }
    file.order(file.getInt(0) == MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    allowance = (long) MAX_SHARING * file.limit();
    long revision = number(REVISION);
    if (revision >> 16 > 1) {
      throw damaged("it claims the unknown revision " + (revision >> 16));
    }
    plain = number(COUNT);
    count = plain + ((revision & 0xffff) > 0 ? number(SYSTEM_COUNT) : 0);
    // The originals are sorted, so the header's empty one comes first.
    boolean hasHeader = plain > 0 && string(number(ORIGINALS)).length == 0;
    String text =
        hasHeader ? new String(string(number(TRANSLATIONS)), StandardCharsets.ISO_8859_1) : "";
    header = CatalogHeader.of(text, corpus);
    charset = CatalogHeader.charset(text, corpus, option);
  }

  static boolean isMagic(byte[] start) {
    int first = start.length < Integer.BYTES ? 0 : ByteBuffer.wrap(start).getInt();
    return first == MAGIC || first == Integer.reverseBytes(MAGIC);
  }

  @Override
  public @Nullable Entry next() {
    for (; ready.isEmpty() && index < count; index++) {
      String original = text(ORIGINALS, SYSTEM_ORIGINALS);
      if (!original.isEmpty()) {
        int contextEnd = original.indexOf(END_OF_CONTEXT);
        ready.addAll(
            header.entries(
                original.substring(0, Math.max(0, contextEnd)),
                parts(original.substring(contextEnd + 1)),
                parts(text(TRANSLATIONS, SYSTEM_TRANSLATIONS)),
                null,
                place()));
      }
    }
    return ready.poll();
  }

  private static List<String> parts(String text) {
    return List.of(text.split("\0", -1));
  }

  private String place() {
    return corpus.file() + ", message " + (index + 1);
  }

  private String text(int table, int systemTable) {
    byte[] bytes =
        index < plain
            ? string(number(table) + 8 * index)
            : systemString(number(number(systemTable) + 4 * (index - plain)));
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          place(),
          "the text is not valid " + charset + ". Compile the catalog with the right charset");
    }
  }

  /** Reads the string that a length and an offset describe. */
  private byte[] string(long descriptor) {
    return bytes(number(descriptor + 4), number(descriptor));
  }

  /** Puts the names of macros between the fixed parts, as a PO file has them: {@code %<PRIu64>}. */
  private byte[] systemString(long descriptor) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    long offset = number(descriptor);
    for (long at = descriptor + 4; ; at += 8) {
      long length = number(at);
      long segment = number(at + 4);
      if (segment == LAST_SEGMENT) {
        all.writeBytes(bytes(offset, Math.max(0, length - 1)));
        return all.toByteArray();
      }
      if (segment >= number(SEGMENT_COUNT)) {
        throw damaged("a string has an unknown segment");
      }
      all.writeBytes(bytes(offset, length));
      offset += length;
      String name =
          new String(string(number(SEGMENTS) + 8 * segment), StandardCharsets.US_ASCII)
              .replace("\0", "");
      all.writeBytes(
          (name.equals("I") ? name : "<" + name + ">").getBytes(StandardCharsets.US_ASCII));
    }
  }

  private byte[] bytes(long offset, long length) {
    requireInside(offset + length);
    allowance -= length + 1;
    if (allowance < 0) {
      throw damaged("its strings overlap");
    }
    return Arrays.copyOfRange(file.array(), (int) offset, (int) (offset + length));
  }

  private long number(long offset) {
    requireInside(offset + Integer.BYTES);
    return Integer.toUnsignedLong(file.getInt((int) offset));
  }

  private void requireInside(long end) {
    if (end > file.limit()) {
      throw damaged("it has " + file.limit() + " bytes, and points to byte " + end);
    }
  }

  private BadInputException damaged(String cause) {
    return new BadInputException(
        corpus.file(), "is a damaged MO file: " + cause + ". Copy or compile it again");
  }

  @Override
  public void close() {}
}
