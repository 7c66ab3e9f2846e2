package org.metataxis.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.type.convert.LayerWriter;

/** Three model-written sentence pairs, and a model trained on them through the consumer. */
final class TinyCorpus {
  static final List<AnalyzedSentence> CHINESE =
      List.of(clause("我", "喜欢", "音乐"), clause("你", "喜欢", "茶"), clause("我", "喝", "茶"));
  static final List<AnalyzedSentence> ENGLISH =
      Stream.of("I like music", "you like tea", "I drink tea")
          .map(line -> AnalyzedSentence.of(List.of(line.split(" "))))
          .toList();

  private TinyCorpus() {}

  static AnalyzedSentence clause(String subject, String verb, String object) {
    return new AnalyzedSentence(
        List.of(subject, verb, object),
        List.of("PN", "VV", "NN"),
        new DependencyTree(new int[] {1, -1, 1}, List.of("nsubj", "root", "dobj")),
        null);
  }

  static JCas document(List<AnalyzedSentence> sentences) throws Exception {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.write(cas, "tiny", "zh", sentences);
    return cas;
  }

  /** Trains on raw pairs, each a line with a tab, and returns the model's location. */
  static String train(Path out, TrainingOptions options, String pairs) throws IOException {
    Path source =
        Files.writeString(Path.of(out + ".source"), pairs.replaceAll("\t.*", "").repeat(5));
    Path target =
        Files.writeString(Path.of(out + ".target"), pairs.replaceAll(".*\t", "").repeat(5));
    Training.of(options).on(ParallelText.of(source, target)).run(out).close();
    return out.toString();
  }

  static String train(Path out, List<AnalyzedSentence> english) throws Exception {
    JCas cas = document(CHINESE);
    LayerWriter.write(cas.createView("target"), "tiny", "en", english);
    AnalysisEngine trainer =
        createEngine(
            TranslatorTrainer.class, TranslatorTrainer.PARAM_TARGET_LOCATION, out.toFile());
    for (int copy = 0; copy < 5; copy++) {
      trainer.process(cas);
    }
    trainer.collectionProcessComplete();
    return out.toString();
  }
}
