package org.metataxis.files.xliff;

import org.metataxis.files.xml.XmlElement;

/** The languages that a {@code file} of XLIFF 1 or the root of XLIFF 2 declares. */
public record XliffLanguages(XmlElement element) {
  /** Returns the source language, which is empty if there is none. */
  public String source() {
    return element.get(isOfOneFile() ? "source-language" : "srcLang");
  }

  /** Returns the target language, which is empty if there is none. */
  public String target() {
    return element.get(targetAttribute());
  }

  String targetAttribute() {
    return isOfOneFile() ? "target-language" : "trgLang";
  }

  private boolean isOfOneFile() {
    return element.name().equals("file");
  }
}
