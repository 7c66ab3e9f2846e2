package org.metataxis.type.xmi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.Retokenization;
import org.metataxis.type.convert.SourceText;
import org.metataxis.type.convert.TermLayer;

/** Reads the initial view of a stored CAS, with whichever of DKPro's layers it has. */
final class XmiReader {

  private final CasSupply cases;
  private final ReadContext context;
  private final LayerReader layers = new LayerReader();
  private final Set<String> skipped = new TreeSet<>();

  XmiReader(CasSupply cases, ReadContext context) {
    this.cases = cases;
    this.context = context;
  }

  void read(InputStream in, String name, Consumer<DocumentPart> action) throws IOException {
    CasFile file =
        CasFile.read(in.readAllBytes(), name, new Beside(cases, TypeSystemFile.near(name)));
    skipped.addAll(file.skipped());
    try {
      read(file, file.cas().getJCas(), name, action);
    } catch (CASException e) {
      throw new BadInputException(
          name, "has types that contradict DKPro's (" + e.getMessage() + ")");
    }
  }

  private record Beside(CasSupply cases, Optional<Path> types) implements CasFile.Blanks {
    @Override
    public CAS with(@Nullable TypeSystemDescription embedded) throws UIMAException {
      return embedded == null ? cases.next(types) : TypeSystemFile.merged(types, embedded);
    }

    @Override
    public CAS asWritten() throws UIMAException {
      return types.isEmpty()
          ? cases.next(types)
          : CasCreationUtils.createCas(TypeSystemFile.parse(types.get()), null, null);
    }
  }

  private List<AnnotatedSentence> sentences(JCas cas, String name) {
    try {
      SourceText.addSentences(cas, context::sentences);
      return SourceText.hasTokens(cas) ? layers.read(cas) : layers.readBare(cas);
    } catch (BadInputException e) {
      // The CAS does not know the name of its file.
      String message = String.valueOf(e.getMessage());
      String own = LayerReader.nameOf(cas) + ": ";
      throw new BadInputException(
          name, message.startsWith(own) ? message.substring(own.length()) : message);
    }
  }

  private void read(CasFile file, JCas cas, String name, Consumer<DocumentPart> action) {
    String text = cas.getDocumentText();
    if (text == null) {
      throw new BadInputException(name, "has no text in its initial view. Put the source there");
    }
    List<AnnotatedSentence> sentences = sentences(cas, name);
    TermLayer terms = new TermLayer(cas, List.of());
    Retokenization retokenization = new Retokenization(cas, context.modelCutsWords());
    action.accept(new XmiDocument(cas, file, sentences));
    int reached = 0;
    for (AnnotatedSentence sentence : sentences) {
      int begin = sentence.sentence().getBegin();
      int end = sentence.sentence().getEnd();
      action.accept(new DocumentPart.Space(text.substring(Math.min(reached, begin), begin)));
      action.accept(new DocumentPart.Sentence(terms.segment(retokenization.apply(sentence), name)));
      reached = end;
    }
    action.accept(new DocumentPart.Space(text.substring(reached)));
  }

  Optional<String> warning() {
    return Stream.of(CasFile.warning(skipped), layers.repairSummary())
        .flatMap(Optional::stream)
        .reduce((a, b) -> a + " " + b);
  }
}
