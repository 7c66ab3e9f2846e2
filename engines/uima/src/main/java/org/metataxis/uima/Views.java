package org.metataxis.uima;

import java.util.Objects;
import java.util.function.Predicate;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;
import org.metataxis.type.convert.LayerReader;

/** Finds the views that the components' parameters name. */
final class Views {
  /** Where a translation goes, and where the trainer looks for one, unless told otherwise. */
  static final String TARGET = "target";

  private Views() {}

  /** Returns the view that a parameter names, or the component's own if it is not set. */
  static JCas named(JCas cas, @Nullable String name, String parameter) {
    JCas view = name == null ? cas : JCasUtil.getView(cas, name, (JCas) null);
    if (view == null) {
      throw new BadInputException(
          LayerReader.nameOf(cas),
          "there is no view \"" + name + "\". Set " + parameter + " to a view that the CAS has.");
    }
    return view;
  }

  /** Tells whether a view is absent or still without content. */
  static boolean isFree(JCas cas, String name) {
    JCas view = JCasUtil.getView(cas, name, (JCas) null);
    return view == null || view.getSofa() == null || !view.getSofa().isSofaDataSet();
  }

  /** Returns the empty view that was asked for, or by default one named for the model. */
  static JCas freeTarget(JCas source, @Nullable String wish, String model) {
    String view = Objects.requireNonNullElse(wish, TARGET);
    if (!isFree(source, view)) {
      if (wish != null) {
        throw new BadInputException(
            LayerReader.nameOf(source),
            "the view \"" + view + "\" already has a text. Set another targetView.");
      }
      view = firstFree(view + "-" + model, candidate -> isFree(source, candidate));
    }
    return JCasUtil.getView(source, view, true);
  }

  /** Returns a name, with a number after it if need be. */
  static String firstFree(String wish, Predicate<String> isFree) {
    String name = wish;
    for (int number = 2; !isFree.test(name); number++) {
      name = wish + "-" + number;
    }
    return name;
  }
}
