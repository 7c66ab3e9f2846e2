package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.DoubleArray;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.type.DerivationStep;
import org.metataxis.type.Translation;

/** Makes the {@code DerivationStep}s of one translation of a sentence. */
record DerivationLayer(AnnotatedSentence sentence, Translation translation, Detail detail) {
  /** Returns an annotation for each step, in no index yet. */
  List<DerivationStep> annotate(Step top) {
    // A stack instead of recursion: glue rules make a derivation as deep as its sentence is long.
    record Open(Step step, @Nullable DerivationStep parent, int position) {}
    List<DerivationStep> steps = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>(List.of(new Open(top, null, 0)));
    while (!open.isEmpty()) {
      Open next = open.pop();
      Step step = next.step();
      DerivationStep annotation = annotationOf(step);
      if (next.parent() != null) {
        annotation.setParent(next.parent());
        next.parent().setChildren(next.position(), annotation);
      }
      steps.add(annotation);
      for (int child = step.children().size() - 1; child >= 0; child--) {
        open.push(new Open(step.children().get(child), annotation, child));
      }
    }
    return steps;
  }

  private DerivationStep annotationOf(Step step) {
    JCas view = translation.getJCas();
    List<Token> tokens = sentence.tokens();
    Span span = step.source();
    int begin =
        span.start() < tokens.size()
            ? tokens.get(span.start()).getBegin()
            : sentence.sentence().getEnd();
    int end = span.length() > 0 ? tokens.get(span.end() - 1).getEnd() : begin;
    DerivationStep annotation = new DerivationStep(view, begin, end);
    annotation.setTranslation(translation);
    annotation.setKind(step.kind().label());
    annotation.setRule(XmlText.legal(step.rule()));
    annotation.setTargetBegin(step.target().start());
    annotation.setTargetEnd(step.target().end());
    annotation.setScore(step.score());
    if (detail.holds(Detail.EVERYTHING)) {
      annotation.setFeatureValues(DoubleArray.create(view, step.features().values()));
    }
    annotation.setChildren(new FSArray<>(view, step.children().size()));
    DependencyTree tree = sentence.analysis().dependencies();
    // A pipeline may still declare the types of an earlier release.
    if (tree != null
        && span.length() > 0
        && annotation.getType().getFeatureByBaseName("head") != null) {
      annotation.setHead(tokens.get(TokenMapping.highest(span, tree)));
    }
    return annotation;
  }
}
