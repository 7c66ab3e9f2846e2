package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.util.List;
import java.util.Objects;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.Language;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.Sofa;
import org.apache.uima.jcas.tcas.Annotation;
import org.metataxis.base.Internal;

/**
 * Reads and writes what a view's document annotation holds, without UIMA's own calls for that.
 * Those keep an iterator in the view, which fails on the other side of a PEAR's boundary.
 */
@Internal
public final class DocumentHeader {
  private DocumentHeader() {}

  /** Returns the language that a view claims, or UIMA's word for none. */
  public static String language(JCas view) {
    Feature language = view.getTypeSystem().getFeatureByFullName(CAS.FEATURE_FULL_NAME_LANGUAGE);
    return annotations(view).stream()
        .map(header -> header.getStringValue(language))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(CAS.DEFAULT_LANGUAGE_NAME);
  }

  /** Gives an empty view its text and language, and returns its metadata. */
  static DocumentMetaData fill(JCas view, String text, String language) {
    Sofa sofa = view.getSofa();
    sofa.setLocalSofaDataNoDocAnnotUpdate(text);
    sofa.setMimeType("text");
    DocumentMetaData metadata =
        view.getAnnotationIndex(DocumentMetaData.class).stream()
            .findFirst()
            .orElseGet(() -> new DocumentMetaData(view));
    annotations(view).forEach(view::removeFsFromIndexes);
    metadata.setEnd(text.length());
    metadata.setLanguage(Language.normalize(language));
    metadata.addToIndexes();
    return metadata;
  }

  private static List<Annotation> annotations(JCas view) {
    return List.copyOf(
        view.<Annotation>getAnnotationIndex(
            view.getTypeSystem().getType(CAS.TYPE_NAME_DOCUMENT_ANNOTATION)));
  }
}
