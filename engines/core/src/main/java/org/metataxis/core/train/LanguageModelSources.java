package org.metataxis.core.train;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;

/**
 * The files that language models come from. Without any, they come from the corpus's target side.
 *
 * @param arpa the model for search
 * @param rescoringArpa the model for rescoring
 * @param text text to estimate the models from
 * @param tokenized whether that text is tokenized already
 * @param encoding its encoding, if that is not Unicode
 */
public record LanguageModelSources(
    @Nullable Path arpa,
    @Nullable Path rescoringArpa,
    @Nullable Path text,
    boolean tokenized,
    @Nullable Charset encoding) {
  /** Refuses files that contradict each other or cannot be read. */
  public LanguageModelSources {
    if (arpa != null && text != null) {
      throw new BadInputException("Give a language model or text to estimate one from, not both");
    }
    for (Path file : Arrays.asList(arpa, rescoringArpa, text)) {
      if (file != null && !Files.isRegularFile(file)) {
        throw new BadInputException(
            file,
            Files.exists(file)
                ? "is read twice, so it must be a file and no pipe or folder"
                : "no such file");
      }
    }
  }
}
