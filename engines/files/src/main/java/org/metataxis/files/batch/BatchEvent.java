package org.metataxis.files.batch;

import org.metataxis.files.document.DocumentPart;
import org.metataxis.language.pipeline.PipelineResult;

/** What travels from the reader through the workers to the writer, in the order of the input. */
sealed interface BatchEvent {
  /** A document starts, and its output will get this stamp. */
  record Begin(FolderMirror.Entry document, String stamp) implements BatchEvent {}

  /** A part as it was read. A worker turns a segment into a {@link Result} or a {@link Fault}. */
  record Read(DocumentPart part) implements BatchEvent {}

  /** A sentence is translated. */
  record Result(PipelineResult sentence) implements BatchEvent {}

  /** The current document cannot be translated. */
  record Fault(Exception cause) implements BatchEvent {}

  /** The current document is over, whether it is sound or not. */
  record End(FolderMirror.Entry document) implements BatchEvent {}

  /** A document's output is up to date. */
  record Skip(FolderMirror.Entry document) implements BatchEvent {}
}
