package org.metataxis.type.convert;

import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.text.BadInputException;

/** Finds the annotation types that a component's parameter names. */
@Internal
public final class SpanTypes {
  private SpanTypes() {}

  /**
   * Returns the type with a full or short name.
   *
   * @throws BadInputException if the name is not that of exactly one span type
   */
  public static Type named(JCas view, String name) {
    Type annotation = view.getCas().getAnnotationType();
    List<Type> named =
        Stream.concat(
                Stream.of(annotation),
                view.getTypeSystem().getProperlySubsumedTypes(annotation).stream())
            .filter(type -> type.getName().equals(name) || type.getShortName().equals(name))
            .toList();
    if (named.size() != 1) {
      throw new BadInputException(
          named.isEmpty()
              ? "There is no annotation type \""
                  + name
                  + "\". Check its spelling, and that its type system is loaded."
              : "\"" + name + "\" could be any of " + named + ". Give the full name.");
    }
    return named.get(0);
  }
}
