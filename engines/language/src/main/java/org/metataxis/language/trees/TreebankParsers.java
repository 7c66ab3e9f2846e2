package org.metataxis.language.trees;

import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/** The way to the module of the trainable parser, which depends on this one. */
public interface TreebankParsers {
  /** Loads the parser in a directory. */
  Parser load(Path directory);

  /** Reads a parser from its checked weights, which may be unmapped afterwards. */
  Parser read(String language, MappedFile weights);

  /**
   * Trains a parser into a directory.
   *
   * @param text passes further lines of the language to an action
   */
  void train(
      String language,
      Path treebank,
      Consumer<Consumer<String>> text,
      Path directory,
      Workers workers,
      Progress progress);

  /** Returns the implementation. */
  static TreebankParsers installed() {
    return ServiceLoader.load(TreebankParsers.class, TreebankParsers.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("Put org.metataxis:metataxis-parser on the class path"));
  }
}
