package org.metataxis.type.xmi;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.output.FormatContext;
import org.metataxis.core.output.FormatWriter;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.Detail;
import org.metataxis.type.convert.MarkupLayer;
import org.metataxis.type.convert.SourceLayers;
import org.metataxis.type.convert.TermLayer;
import org.metataxis.type.convert.TextLayers;
import org.metataxis.type.convert.TranslationWriter;

/**
 * One CAS for the document, as a pipeline with the translator leaves it. A document that came as
 * XMI keeps all that it had. It is held in memory.
 */
final class XmiWriter implements FormatWriter {
  private static final String TARGET_VIEW = "target";

  private final Writer out;
  private final String name;
  private final FormatContext context;
  private final CasSupply cases;
  private final StringBuilder text = new StringBuilder();
  private final List<Placed> sentences = new ArrayList<>();
  private final Map<Integer, MarkedText> units = new LinkedHashMap<>();
  private @Nullable XmiDocument origin;

  private record Placed(PipelineResult sentence, int begin, int end) {}

  XmiWriter(Writer out, String name, FormatContext context, CasSupply cases) {
    this.cases = cases;
    this.out = out;
    this.name = name;
    this.context = context;
  }

  @Override
  public void origin(DocumentPart.Origin document) {
    origin = document instanceof XmiDocument own ? own : null;
  }

  @Override
  public void unit(MarkedText unit) {
    units.put(text.length(), unit);
  }

  @Override
  public void space(String space) {
    text.append(space);
  }

  @Override
  public void write(PipelineResult sentence) {
    int begin = text.length();
    sentences.add(new Placed(sentence, begin, text.append(sentence.segment().text()).length()));
  }

  @Override
  public void finish() throws IOException {
    XmiDocument document = origin != null ? origin : newDocument();
    addTranslations(document);
    out.write(document.file().xmi(name, true));
  }

  private XmiDocument newDocument() {
    JCas cas = cases.next();
    TextLayers.setText(cas, name, context.sourceLanguage(), text.toString());
    MarkupLayer.addUnits(cas, units);
    List<AnnotatedSentence> annotated = new ArrayList<>(sentences.size());
    for (Placed placed : sentences) {
      Sentence sentence = new Sentence(cas, placed.begin(), placed.end());
      sentence.addToIndexes();
      annotated.add(new AnnotatedSentence(sentence, List.of(), AnalyzedSentence.of(List.of())));
    }
    return new XmiDocument(cas, new CasFile(cas.getCas(), null, Set.of()), annotated);
  }

  private void addTranslations(XmiDocument document) {
    JCas cas = document.cas();

    Set<String> models = new HashSet<>();
    cas.getAnnotationIndex(Translation.class).forEach(earlier -> models.add(earlier.getModel()));
    String model = firstFree(context.modelName(), models::contains);
    Predicate<String> isView = view -> JCasUtil.getView(cas, view, (JCas) null) != null;
    String view =
        firstFree(isView.test(TARGET_VIEW) ? TARGET_VIEW + "-" + model : TARGET_VIEW, isView);
    TranslationWriter writer =
        new TranslationWriter(
                cas, JCasUtil.getView(cas, view, true), model, context.targetLanguage())
            .from(context.sourceLanguage());
    SourceLayers layers =
        new SourceLayers(
            cas,
            new SourceLayers.Author(XmiFormat.class.getName(), context.sourceLanguage()),
            Detail.EVERYTHING);
    for (int i = 0; i < sentences.size(); i++) {
      PipelineResult sentence = sentences.get(i).sentence();
      AnnotatedSentence source = layers.add(document.sentences().get(i), sentence.segment());
      TermLayer.addMissing(source.sentence(), sentence.segment().terms(), context.targetLanguage());
      if (sentence.failure() == null) {
        writer.add(source, sentence.segment(), sentence.translations());
      } else {
        writer.addFailure(source, sentence.failure());
      }
    }
    layers.finish();
    writer.finish();
  }

  private static String firstFree(String wish, Predicate<String> isTaken) {
    String free = wish;
    for (int number = 2; isTaken.test(free); number++) {
      free = wish + "-" + number;
    }
    return free;
  }
}
