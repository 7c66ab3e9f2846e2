package org.metataxis.type.xmi;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasCreationUtils;

/** Makes empty CASes. Each type system is built when its first CAS is asked for. */
final class CasSupply {
  /**
   * The type systems built so far, by the file that adds types to ours. The empty key is for ours
   * alone.
   */
  private final Map<Optional<Path>, TypeSystem> built = new HashMap<>();

  /** Returns a new CAS with the usual types. */
  JCas next() {
    try {
      return next(Optional.empty()).getJCas();
    } catch (UIMAException e) {

      throw new IllegalStateException("Cannot create a CAS", e);
    }
  }

  synchronized CAS next(Optional<Path> file) throws UIMAException {
    TypeSystem known = built.get(file);
    CAS cas =
        known != null
            ? CasCreationUtils.createCas(known, null, null, null)
            : TypeSystemFile.merged(file, null);
    built.put(file, cas.getTypeSystem());
    return cas;
  }
}
