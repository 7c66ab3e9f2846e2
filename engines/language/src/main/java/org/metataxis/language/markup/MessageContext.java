package org.metataxis.language.markup;

import java.text.Normalizer;

/**
 * What a catalog says of a message beside its text. What is not known is empty.
 *
 * @param key tells messages with the same text apart, as gettext's {@code msgctxt} does
 * @param previousSource the text that the message had when it was last translated
 * @param previousTranslation the translation of that text
 */
public record MessageContext(String key, String previousSource, String previousTranslation) {
  /** Of text that is in no catalog. */
  public static final MessageContext NONE = of("");

  /** Normalizes each part to NFC, as all text is. */
  public MessageContext {
    key = Normalizer.normalize(key, Normalizer.Form.NFC);
    previousSource = Normalizer.normalize(previousSource, Normalizer.Form.NFC);
    previousTranslation = Normalizer.normalize(previousTranslation, Normalizer.Form.NFC);
  }

  /** Returns that of a message of which only the key is known. */
  public static MessageContext of(String key) {
    return new MessageContext(key, "", "");
  }
}
