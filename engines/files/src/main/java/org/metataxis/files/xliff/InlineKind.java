package org.metataxis.files.xliff;

import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.XmlElement;

/** What an element in a source or a target of either version of XLIFF is. */
public enum InlineKind {
  /** It encloses text. */
  ENCLOSING,
  /** It encloses one of the segments of a {@code trans-unit}. */
  SEGMENT,
  /** The first code of a pair. */
  START,
  /** The second code of a pair. */
  END,
  /** A code that stands alone. */
  PLACEHOLDER,
  /** A code whose partner is in another unit. */
  ISOLATED,
  /** A character that XML cannot hold. */
  CHARACTER,
  /** An element that XLIFF does not define here. */
  FOREIGN;

  /** Returns the kind of an element. */
  public static InlineKind of(XmlElement element) {
    return switch (element.name()) {
      case "g", "pc", "mrk" -> element.get("mtype").equals("seg") ? SEGMENT : ENCLOSING;
      case "bpt", "bx", "sc", "sm" -> START;
      case "ept", "ex", "ec", "em" -> END;
      case "x", "ph" -> PLACEHOLDER;
      case "it" -> ISOLATED;
      case "cp" -> CHARACTER;
      default -> FOREIGN;
    };
  }

  /** Returns the character that a {@link #CHARACTER} stands for. */
  public static int codePoint(XmlElement element, Object file) {
    String hex = element.get("hex");
    int point = hex.matches("\\p{XDigit}{1,6}") ? Integer.parseInt(hex, 16) : -1;
    if (!Character.isValidCodePoint(point)) {
      throw new BadInputException(file, element.line(), "<cp hex=\"" + hex + "\"> is no character");
    }
    return Character.getType(point) == Character.SURROGATE ? 0xFFFD : point;
  }
}
