package org.metataxis.server.service;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.metataxis.files.document.UnitDocument;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.file.StoredBytes;
import org.metataxis.formats.filter.FileType;
import org.metataxis.formats.filter.FilteredDocument;

/** How the text of a request is to be read. */
public sealed interface TextFormat {
  /** Running text. */
  TextFormat TEXT = new Plain(false);

  /** Text in which each line is one sentence. */
  TextFormat LINES = new Plain(true);

  /** A page of HTML, or a part of one. */
  TextFormat HTML = new WebPage();

  /** Text without markup. */
  record Plain(boolean lines) implements TextFormat {}

  /** Text amid tags, which is translated as a document is. */
  sealed interface Marked extends TextFormat {
    /** Reads a text that is to be translated from a language. */
    UnitDocument read(String text, String language);
  }

  /** HTML. */
  record WebPage() implements Marked {
    @Override
    public UnitDocument read(String text, String language) {
      StoredBytes bytes = StoredBytes.of(text.getBytes(StandardCharsets.UTF_8));
      // The encoding that a page names is that of the file which the client has read.
      return new FilteredDocument(
          FileType.HTML, new SourceFile(TextService.NAME, bytes, StandardCharsets.UTF_8, language));
    }
  }

  /**
   * XML of any vocabulary, with or without a root.
   *
   * @param ignored the elements whose content stays as it is
   * @param splitting those that end a sentence, though they stand amid text
   * @param nonSplitting those that are parts of a sentence, though no text stands beside them
   */
  record Xml(Set<String> ignored, Set<String> splitting, Set<String> nonSplitting)
      implements Marked {
    @Override
    public UnitDocument read(String text, String language) {
      return new XmlFragment(text, this);
    }
  }
}
