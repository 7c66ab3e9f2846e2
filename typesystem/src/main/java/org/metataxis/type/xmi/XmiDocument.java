package org.metataxis.type.xmi;

import java.util.List;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.type.convert.AnnotatedSentence;

/**
 * A CAS on its way through the pipeline.
 *
 * @param cas its initial view
 * @param sentences one for each segment that follows, in order
 */
record XmiDocument(JCas cas, CasFile file, List<AnnotatedSentence> sentences)
    implements DocumentPart.Origin {
  @Override
  public @Nullable String language() {
    return cas.getDocumentLanguage();
  }
}
