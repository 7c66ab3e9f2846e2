package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.type.Translation;

/** The note that a translator had no model for a view, so that later components pass it over. */
@Internal
public final class SkipMark {
  private static final String KEY = "metataxis.skipped";

  private SkipMark() {}

  /** Leaves the note. */
  public static void add(JCas view) {
    if (!isOn(view)) {
      MetaDataStringField mark = new MetaDataStringField(view, 0, 0);
      mark.setKey(KEY);
      mark.setValue("true");
      mark.addToIndexes();
    }
  }

  /** Tells whether a translator has skipped a view of this CAS, and none has translated any. */
  public static boolean isSkipped(JCas cas) {
    List<JCas> views = new ArrayList<>();
    cas.getCas().getViewIterator().forEachRemaining(view -> views.add(view.getJCasImpl()));
    return views.stream().anyMatch(SkipMark::isOn)
        && views.stream().allMatch(view -> view.getAnnotationIndex(Translation.class).isEmpty());
  }

  private static boolean isOn(JCas view) {
    return view.getTypeSystem().getType(MetaDataStringField.class.getName()) != null
        && view.getAnnotationIndex(MetaDataStringField.class).stream()
            .anyMatch(field -> KEY.equals(field.getKey()));
  }
}
