package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.StandardCharsets;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.Bytes;
import org.metataxis.base.storage.PackedLinks;

/**
 * A unit in the file of a {@link Memory}: the translation in UTF-8, each word's gap and length, the
 * number of source slots, and the links. From format 3 on there follow the translation's share in
 * thousandths, the source in UTF-8, and the ids of the target words.
 */
record StoredUnit(RememberedUnit translation, String source, int[] targetIds) {
  private static final double THOUSAND = 1000;

  byte[] bytes() {
    Bytes out = new Bytes();
    putText(translation.text(), out);
    out.putInts(translation.bounds(), translation.bounds().length);
    out.putNumber(translation.slots());
    int[] steps = PackedLinks.shrink(translation.slotLinks());
    out.putInts(steps, steps.length);
    out.putNumber(Math.round(THOUSAND * translation.share()));
    putText(source, out);
    out.putInts(targetIds, targetIds.length);
    return out.toArray();
  }

  static StoredUnit of(byte[] bytes) {
    ByteCursor in = ByteCursor.over(bytes);
    RememberedUnit unit =
        new RememberedUnit(
            text(in, bytes), in.ints(), (int) in.number(), PackedLinks.expand(in.ints()), 1);
    return in.position() == bytes.length
        ? new StoredUnit(unit, "", IntArrays.EMPTY_ARRAY)
        : new StoredUnit(
            unit.with(unit.slotLinks(), in.number() / THOUSAND), text(in, bytes), in.ints());
  }

  private static void putText(String text, Bytes out) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.putNumber(bytes.length);
    out.putBytes(bytes, 0, bytes.length);
  }

  private static String text(ByteCursor in, byte[] bytes) {
    int length = (int) in.number();
    return new String(
        bytes,
        (int) in.seek(in.position() + length).position() - length,
        length,
        StandardCharsets.UTF_8);
  }
}
