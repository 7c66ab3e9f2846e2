package org.metataxis.files.document;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats that hold text amid markup, and for which there is no reader. */
enum UnsupportedFormat {
  XML("XML", "xml|docbook|dbk|svg|ui|glade|xaml|xib|storyboard|plist|fb2|wxl"),
  RESTRUCTURED_TEXT("reStructuredText", "rst|rest"),
  ASCIIDOC("AsciiDoc", "adoc|asciidoc"),
  FLUENT("Fluent", "ftl"),
  LATEX("LaTeX", "tex|ltx|latex"),
  TEXINFO("Texinfo", "texi|texinfo"),
  ORG("Org markup", "org"),
  RTF("RTF", "rtf"),
  SETTINGS("a file of keys and values", "toml|ini|ya?ml|desktop"),
  SUBTITLES("subtitles other than SRT and WebVTT", "ass|ssa|ttml|sbv"),
  /** These are no text files, so only a copy can be made of them. */
  BINARY("", "pdf|doc|xls|ppt|od[psg]|epub|idml");

  private final String label;
  private final Pattern ending;

  UnsupportedFormat(String label, String endings) {
    this.label = label;
    ending = Pattern.compile("(?i)\\.(" + endings + ")(\\.gz|\\.xz)?$");
  }

  /** Recognises a file that no reader has taken, by its name or its first line. */
  static Optional<UnsupportedFormat> of(String name, String firstLine) {
    if (firstLine.startsWith("<?xml")) {
      return Optional.of(XML);
    }
    return firstLine.startsWith("\\documentclass")
        ? Optional.of(LATEX)
        : Arrays.stream(values()).filter(format -> format.ending.matcher(name).find()).findFirst();
  }

  String label() {
    return label;
  }
}
