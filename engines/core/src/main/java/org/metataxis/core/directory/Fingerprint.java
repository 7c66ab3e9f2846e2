package org.metataxis.core.directory;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 digest over a sequence of strings and arrays. */
public final class Fingerprint {
  private final MessageDigest digest;

  /** Starts an empty digest. */
  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  public void add(String text) {
    add(text.chars().toArray());
  }

  public void add(int[] values) {
    ByteBuffer bytes = ByteBuffer.allocate((values.length + 1) * Integer.BYTES);
    bytes.asIntBuffer().put(values.length).put(values);
    digest.update(bytes);
  }

  /** Ends the digest, and returns it in hexadecimal. */
  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
