package org.metataxis.files.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.text.BadInputException;

/**
 * The hidden file in an output folder that says what each output was made from. It has a line
 * "stamp name" for each event, and the last line of a name counts. An output is marked as open
 * before it is touched and stamped after it is in place, so a kill at any moment costs at most that
 * document. A lock on the file keeps a second run out of the folder.
 */
public final class Journal implements Closeable {
  private static final String FILE = ".metataxis-journal";
  private static final String PARTIAL = ".metataxis-partial";
  private static final String OPEN = "open";
  private static final Pattern LINE =
      Pattern.compile("(?m)^(open|\\p{XDigit}{64}) ((?:[\\w.*+-]|%\\p{XDigit}{2})++)\\n");

  private final Path folder;
  private final String settings;
  private final FileChannel channel;
  private final Map<String, String> earlier = new TreeMap<>();

  private Journal(Path folder, String settings, FileChannel channel) {
    this.folder = folder;
    this.settings = settings;
    this.channel = channel;
  }

  /**
   * Takes a folder over, and removes what a killed run left half written.
   *
   * @param settings everything besides the input that an output depends on
   */
  public static Journal open(Path folder, String settings) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    FileChannel channel =
        FileChannel.open(
            folder.resolve(FILE),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        throw new BadInputException(
            folder,
            "another run is writing there. Wait for it, or give "
                + Setting.OUTPUT
                + " another folder");
      }
      Journal journal = new Journal(folder, settings, channel);
      journal.recover();
      return journal;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(FILE));
  }

  /** Reads the lines, and writes back those that still count. */
  private void recover() throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    Matcher line = LINE.matcher(new String(bytes, StandardCharsets.US_ASCII));
    while (line.find()) {
      earlier.put(URLDecoder.decode(line.group(2), StandardCharsets.UTF_8), line.group(1));
    }
    for (Map.Entry<String, String> entry : earlier.entrySet()) {
      Path partial = folder.resolve(entry.getKey()).resolveSibling(PARTIAL);
      if (entry.getValue().equals(OPEN) && Files.exists(partial)) {
        Files.delete(partial);
      }
    }
    earlier.values().removeIf(OPEN::equals);
    channel.truncate(0);
    for (Map.Entry<String, String> entry : earlier.entrySet()) {
      append(entry.getValue(), entry.getKey());
    }
  }

  /** Returns the digest of the settings, the fragments that link to an input, and its bytes. */
  String stamp(Path input, List<String> linked) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
    digest.update((settings + String.join("#", linked)).getBytes(StandardCharsets.UTF_8));
    try (OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      Files.copy(input, sink);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Tells whether an earlier run left an output with this stamp. Any thread may ask. */
  boolean isDone(Path output, String stamp) {
    return stamp.equals(earlier.get(output.toString()))
        && Files.isRegularFile(folder.resolve(output));
  }

  /** Starts an output. Only one may be open at a time. */
  public StagedOutput begin(Path output) throws IOException {
    append(OPEN, output.toString());
    return StagedOutput.beside(folder.resolve(output), PARTIAL);
  }

  /** Records that an output is in place. */
  void done(Path output, String stamp) throws IOException {
    append(stamp, output.toString());
  }

  private void append(String stamp, String name) throws IOException {
    ByteBuffer line =
        StandardCharsets.US_ASCII.encode(
            stamp + " " + URLEncoder.encode(name, StandardCharsets.UTF_8) + "\n");
    while (line.hasRemaining()) {
      channel.write(line);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
