package org.metataxis.type.xmi;

import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasCreationUtils;
import org.jspecify.annotations.Nullable;

/** Makes empty CASes of one type system, which is built when the first is asked for. */
final class CasSupply {
  private @Nullable TypeSystem types;

  /** Returns a new CAS. */
  synchronized JCas next() {
    try {
      if (types != null) {
        return CasCreationUtils.createCas(types, null, null, null).getJCas();
      }
      JCas first = JCasFactory.createJCas();
      types = first.getTypeSystem();
      return first;
    } catch (Exception e) {
      // Naming UIMA's exception here would load it in runs that never make a CAS.
      throw new IllegalStateException("Cannot create a CAS", e);
    }
  }
}
