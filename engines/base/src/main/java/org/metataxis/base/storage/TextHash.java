package org.metataxis.base.storage;

import it.unimi.dsi.fastutil.HashCommon;

/** The 64-bit hash under which a stored table knows a text. It must never change. */
public final class TextHash {
  private TextHash() {}

  /** Returns FNV-1a over the UTF-16 units, mixed by the finalizer of MurmurHash3. */
  public static long of(CharSequence text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return HashCommon.murmurHash3(hash);
  }
}
