package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.metataxis.core.text.BadInputException;
import org.metataxis.type.ForbiddenTerm;
import org.metataxis.type.Markup;
import org.metataxis.type.ProtectedSpan;
import org.metataxis.type.Term;

/** Refuses annotations whose offsets do not fit their text. */
final class Offsets {
  private static final List<Class<? extends Annotation>> READ =
      List.of(
          Sentence.class,
          Token.class,
          Paragraph.class,
          Term.class,
          ForbiddenTerm.class,
          Markup.class,
          ProtectedSpan.class);

  private Offsets() {}

  /** Checks each annotation whose text is read. */
  static void check(JCas view) {
    String text = Objects.requireNonNullElse(view.getDocumentText(), "");
    for (Class<? extends Annotation> type : READ) {
      if (view.getTypeSystem().getType(type.getName()) != null) {
        view.getAnnotationIndex(type).forEach(annotation -> check(annotation, text, view));
      }
    }
  }

  private static void check(Annotation annotation, String text, JCas view) {
    int begin = annotation.getBegin();
    int end = annotation.getEnd();
    String fault = "";
    if (begin < 0 || begin > end || end > text.length()) {
      fault =
          "is no stretch of the text, which has "
              + text.length()
              + " characters. Mend the tool that wrote it.";
    } else if (isInsideCharacter(text, begin) || isInsideCharacter(text, end)) {
      fault =
          "cuts a surrogate pair. The tool that wrote it counts code points, as Python does, but UIMA counts UTF-16 units.";
    }
    if (!fault.isEmpty()) {
      throw new BadInputException(
          LayerReader.nameOf(view),
          "the " + annotation.getType().getShortName() + " at " + begin + "-" + end + " " + fault);
    }
  }

  private static boolean isInsideCharacter(String text, int at) {
    return at > 0
        && at < text.length()
        && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
  }
}
