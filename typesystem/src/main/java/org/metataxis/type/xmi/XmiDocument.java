package org.metataxis.type.xmi;

import java.util.List;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.document.DocumentPart;
import org.metataxis.type.convert.AnnotatedSentence;

/**
 * A CAS that was read from XMI.
 *
 * @param cas its initial view
 * @param foreign its annotations of types that are unknown here, kept for writing it again
 * @param sentences one for each segment that follows, in order
 */
record XmiDocument(
    JCas cas, @Nullable XmiSerializationSharedData foreign, List<AnnotatedSentence> sentences)
    implements DocumentPart.Origin {}
