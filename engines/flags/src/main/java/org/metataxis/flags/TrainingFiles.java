package org.metataxis.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.BadInputException;

/**
 * The files that a {@code train} command names.
 *
 * @param corpora files and folders that hold both languages
 * @param targets the translations of {@code source}
 */
record TrainingFiles(
    List<Path> corpora,
    List<Integer> columns,
    @Nullable Path source,
    @Nullable Path sourceTrees,
    List<Path> targets) {

  /** Returns them as text to train on, with the word links of one of the two kinds. */
  List<ParallelText> training(@Nullable Path alignment) {
    if (!isWhole() || (source == null && corpora.isEmpty())) {
      throw new BadInputException("Give --source and --target, or --corpus, or all three");
    }
    if (alignment != null && source != null && !corpora.isEmpty()) {
      throw new BadInputException(
          "--alignment holds the links of either --source or --corpus. Leave it out to have all learned");
    }
    return texts().stream()
        .map(text -> alignment == null ? text : text.withAlignment(alignment))
        .toList();
  }

  /** Returns them as text to tune on, which may be none. */
  List<ParallelText> development(boolean noTune) {
    if (!isWhole()) {
      throw new BadInputException("Tuning needs both --dev-source and --dev-target");
    }
    if (noTune && !texts().isEmpty()) {
      throw new BadInputException("Give --no-tune or a development set, not both");
    }
    return texts();
  }

  private boolean isWhole() {
    return source == null ? targets.isEmpty() && sourceTrees == null : !targets.isEmpty();
  }

  private List<ParallelText> texts() {
    List<ParallelText> texts = new ArrayList<>();
    if (source != null) {
      texts.add(ParallelText.of(source, sourceTrees, targets));
    }
    if (!corpora.isEmpty()) {
      texts.add(ParallelText.ofAll(corpora, columns));
    }
    return texts;
  }
}
