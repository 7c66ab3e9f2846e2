package org.metataxis.cli.batch;

import org.metataxis.cli.document.Piece;
import org.metataxis.cli.folder.Mirror;
import org.metataxis.cli.format.Translated;

/** What travels from the reader through the workers to the writer, in the order of the input. */
sealed interface Event {
  /** A document starts, and its output will get this stamp. */
  record Begin(Mirror.Entry document, String stamp) implements Event {}

  /** A piece as it was read. A worker turns a segment into a {@link Result} or a {@link Fault}. */
  record Read(Piece piece) implements Event {}

  /** A sentence is translated. */
  record Result(Translated sentence) implements Event {}

  /** The current document cannot be translated. */
  record Fault(Exception cause) implements Event {}

  /** The current document is over, whether it is sound or not. */
  record End(Mirror.Entry document) implements Event {}

  /** A document's output is up to date. */
  record Skip() implements Event {}
}
