package org.metataxis.core.batch;

import org.metataxis.core.document.DocumentPart;
import org.metataxis.core.pipeline.Translated;

/** What travels from the reader through the workers to the writer, in the order of the input. */
sealed interface Event {
  /** A document starts, and its output will get this stamp. */
  record Begin(Mirror.Entry document, String stamp) implements Event {}

  /** A part as it was read. A worker turns a segment into a {@link Result} or a {@link Fault}. */
  record Read(DocumentPart part) implements Event {}

  /** A sentence is translated. */
  record Result(Translated sentence) implements Event {}

  /** The current document cannot be translated. */
  record Fault(Exception cause) implements Event {}

  /** The current document is over, whether it is sound or not. */
  record End(Mirror.Entry document) implements Event {}

  /** A document's output is up to date. */
  record Skip(Mirror.Entry document) implements Event {}
}
