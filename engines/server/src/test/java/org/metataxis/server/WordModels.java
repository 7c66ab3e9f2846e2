package org.metataxis.server;

import java.nio.file.Path;
import java.util.List;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;

/** Models that translate word by word, so that a test knows each translation. */
final class WordModels {
  static final String GERMAN =
      "red=rot red=rot red=rötlich green=grün house=Haus tree=Baum and=und";
  static final String ENGLISH = "rot=red grün=green Haus=house Baum=tree und=and";
  static final String FRENCH = "rouge=rot vert=grün maison=Haus arbre=Baum";

  private WordModels() {}

  /** Trains a model that needs a {@link HoldingParser}, on pairs that are written as above. */
  static String train(Path directory, String source, String target, String words) {
    Trainer trainer =
        new Trainer(TrainingOptions.of("dep2str", source, target).withThreads(1), Progress.SILENT);
    for (String pair : words.split(" ")) {
      String[] sides = pair.split("=");
      trainer.add(
          new SentencePair(
              HoldingParser.flat(List.of(sides[0])), AnalyzedSentence.of(List.of(sides[1])), null),
          pair);
    }
    trainer.train(directory).close();
    return directory.toString();
  }
}
