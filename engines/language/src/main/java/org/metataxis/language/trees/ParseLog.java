package org.metataxis.language.trees;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

/**
 * The hidden file beside a model in training that keeps what the parser has done, so that an
 * interrupted run does not parse it again. A record is the length and CRC-32C of its body, then the
 * body: a {@link #key} and the parsed sentence. The first damaged record ends the log. The file is
 * made with its first record. Safe to share among threads.
 */
public final class ParseLog implements Closeable {
  private static final int HEADER = 2 * Integer.BYTES;
  private static final int KEY = 2 * Long.BYTES;

  /** No sentence within the limits takes more, so a greater length is damage. */
  private static final int LONGEST = 1 << 25;

  private final Path model;
  private final Path file;
  private final Map<UUID, Long> earlier = new HashMap<>();
  private @Nullable FileChannel channel;

  private ParseLog(Path model) {
    Path place = model.toAbsolutePath().normalize();
    this.model = model;
    this.file = place.resolveSibling("." + place.getFileName() + ".parses");
  }

  /** Opens the log of a model directory, with what an earlier run left in it. */
  public static ParseLog beside(Path model, Progress progress) {
    ParseLog log = new ParseLog(model);
    if (Files.exists(log.file)) {
      try {
        log.recover();
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + log.file + ": " + e.getMessage(), e);
      }
      progress.note("Resuming: " + log.earlier.size() + " sentences are parsed already");
    }
    return log;
  }

  /** Returns the digest of everything that a parser is told about a sentence. */
  public static UUID key(String language, Set<Layer> layers, AnalyzedSentence sentence) {
    byte[] task = (language + new TreeSet<>(layers)).getBytes(StandardCharsets.UTF_8);
    byte[] text = SentenceBytes.of(sentence);
    return UUID.nameUUIDFromBytes(
        ByteBuffer.allocate(task.length + text.length).put(task).put(text).array());
  }

  /** Returns what an earlier run made of a sentence, if it got that far. */
  public synchronized @Nullable AnalyzedSentence find(UUID key) {
    try {
      Long start = earlier.get(key);
      ByteBuffer body = start == null ? null : bodyAt(start);
      if (body == null) {
        return null;
      }
      int sentence = body.arrayOffset() + KEY;
      return SentenceBytes.read(ByteCursor.over(body.array()).seek(sentence));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** Keeps a parsed sentence for a later run. */
  public synchronized void add(UUID key, AnalyzedSentence parsed) {
    byte[] sentence = SentenceBytes.of(parsed);
    ByteBuffer body =
        ByteBuffer.allocate(KEY + sentence.length)
            .putLong(key.getMostSignificantBits())
            .putLong(key.getLeastSignificantBits())
            .put(sentence)
            .flip();
    ByteBuffer header = ByteBuffer.allocate(HEADER).putInt(body.limit()).putInt(sum(body)).flip();
    try {
      while (body.hasRemaining()) {
        channel().write(new ByteBuffer[] {header, body});
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Deletes the log, once the model is in its place. */
  public synchronized void discard() {
    if (channel != null) {
      close();
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot remove " + file + ": " + e.getMessage(), e);
      }
    }
  }

  private void recover() throws IOException {
    long end = 0;
    for (ByteBuffer body = bodyAt(end); body != null; body = bodyAt(end)) {
      earlier.put(new UUID(body.getLong(), body.getLong()), end);
      end += HEADER + body.limit();
    }
    channel().truncate(end).position(end);
  }

  /** Returns null unless a whole record starts there. */
  private @Nullable ByteBuffer bodyAt(long start) throws IOException {
    ByteBuffer header = read(start, HEADER);
    if (header == null || header.getInt(0) < KEY || header.getInt(0) > LONGEST) {
      return null;
    }
    ByteBuffer body = read(start + HEADER, header.getInt(0));
    return body != null && sum(body) == header.getInt(Integer.BYTES) ? body : null;
  }

  private @Nullable ByteBuffer read(long start, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (channel().read(bytes, start + bytes.position()) < 0) {
        return null;
      }
    }
    return bytes.flip();
  }

  private static int sum(ByteBuffer body) {
    CRC32C sum = new CRC32C();
    sum.update(body.duplicate());
    return (int) sum.getValue();
  }

  private FileChannel channel() throws IOException {
    if (channel == null) {
      Path folder = Objects.requireNonNull(file.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      FileChannel opened =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (opened.tryLock() == null) {
        opened.close();
        throw new BadInputException(
            model, "is being trained by another run; wait for it, or name another directory");
      }
      channel = opened;
    }
    return channel;
  }

  @Override
  public synchronized void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot close " + file + ": " + e.getMessage(), e);
    }
  }
}
