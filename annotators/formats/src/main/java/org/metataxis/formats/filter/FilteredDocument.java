package org.metataxis.formats.filter;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.document.UnitDocument;
import org.metataxis.files.pairing.TextBlock;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.ReviewNote;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.TargetHabits;

/** A file and its units. Its filter goes through it again to write the translation. */
public final class FilteredDocument implements UnitDocument {
  private final FileType type;
  private final SourceFile file;
  private final TargetHabits habits;
  private final List<TextBlock> blocks;
  private final List<MarkedText> units;
  private final List<String> warnings = new ArrayList<>();
  private List<String> linked = List.of();

  /** Reads a file whose target language is not chosen yet. */
  public FilteredDocument(FileType type, SourceFile file) {
    this(type, file, TargetHabits.UNKNOWN);
  }

  /**
   * Reads a file.
   *
   * @throws BadInputException if it is damaged
   */
  public FilteredDocument(FileType type, SourceFile file, TargetHabits habits) {
    this.habits = habits;
    this.type = type;
    this.file = file;
    ReadingPass reading = new ReadingPass(habits);
    rewrite(reading, OutputStream.nullOutputStream());
    blocks = reading.blocks();
    units = blocks.stream().map(TextBlock::text).toList();
  }

  @Override
  public List<MarkedText> units() {
    return units;
  }

  /** Returns the units, each with the kind of block that it is. */
  List<TextBlock> blocks() {
    return blocks;
  }

  @Override
  public void write(
      List<MarkedText> translations,
      List<ReviewNote> reviews,
      String targetLanguage,
      OutputStream out) {
    write(UnitTranslations.inOrder(translations, reviews), targetLanguage, out);
  }

  /** Writes the file with whatever translations there are for its units. */
  public void write(UnitTranslations translations, String targetLanguage, OutputStream out) {
    warnings.clear();
    rewrite(
        new WritingPass(
            targetLanguage,
            habits,
            linked,
            translations,
            cause -> warnings.add(file.name() + ": " + cause)),
        out);
  }

  @Override
  public void keepReachable(List<String> fragments) {
    linked = fragments;
  }

  /** Returns its format. */
  public FileType type() {
    return type;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void rewrite(Rewriting rewriting, OutputStream out) {
    try {
      type.filter().rewrite(file, rewriting, out);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (StackOverflowError e) {
      throw new BadInputException(file.name(), "is nested too deeply to be read");
    } catch (RuntimeException e) {
      // The libraries report a damaged file with exceptions of every kind.
      String cause =
          Objects.toString(e.getMessage(), e.getClass().getSimpleName()).replaceAll("\\s+", " ");
      BadInputException error =
          new BadInputException(
              file.name(), "cannot be read as " + type + "; save it again (" + cause + ")");
      error.initCause(e);
      throw error;
    }
  }
}
