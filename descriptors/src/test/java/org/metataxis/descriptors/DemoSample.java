package org.metataxis.descriptors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Tokenization;

/** The demo's held-out sentences, and the model that the build has trained for them. */
final class DemoSample {
  static final String MODEL = System.getProperty("sample.model");

  private DemoSample() {}

  static String text(String file) throws IOException {
    try (InputStream in =
        DemoSample.class.getResourceAsStream("/org/metataxis/cli/sample/" + file)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Fills a CAS with the sentences and their trees, through DKPro's reader. */
  static void readParsed(CAS cas, Path scratch) throws Exception {
    Path file = Files.writeString(scratch.resolve("demo.conllu"), text("demo.zh.conllu"));
    CollectionReader reader =
        UIMAFramework.produceCollectionReader(
            PlainUima.descriptor(
                "org.dkpro.core.io.conll.ConllUReader",
                "sourceLocation",
                file.toString(),
                "language",
                "zh"));
    reader.getNext(cas);
    reader.close();
  }

  /** The sample is easy, so a pipeline that works comes close to the references. */
  static void assertTranslated(List<String> translations) throws IOException {
    List<List<String>> references = text("demo.en.txt").lines().map(List::of).toList();
    assertThat(translations).hasSameSizeAs(references);
    assertThat(
            Evaluation.of(new Bleu(Tokenization.MTEVAL_13A, false), translations, references)
                .score())
        .isGreaterThan(50);
  }
}
