package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.metataxis.core.text.Layer;

/** DKPro's record of who wrote a layer, and with which labels. */
final class Tagsets {
  /** The variant of a layer that was parsed over other words than the view's tokens. */
  private static final String MAPPED = "mapped";

  private Tagsets() {}

  /** Describes a layer by the labels that it has in a view. */
  static void describe(JCas view, Layer layer, SourceLayers.Author author, boolean mapped) {
    if (!isDeclared(view)) {
      return;
    }
    TagsetDescription tagset = new TagsetDescription(view, 0, 0);
    tagset.setLayer(typeName(layer));
    tagset.setName(author.tagset());
    tagset.setComponentName(author.component());
    tagset.setModelLanguage(author.language());
    tagset.setModelVariant(mapped ? MAPPED : null);
    tagset.setTags(
        FSArray.create(
            view,
            labels(view, layer)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .map(label -> tag(view, label))
                .toArray(TagDescription[]::new)));
    tagset.addToIndexes();
  }

  /** Tells whether a translator has carried a layer over from its own words. */
  static boolean isMapped(JCas view, Layer layer) {
    return isDeclared(view)
        && view.getAnnotationIndex(TagsetDescription.class).stream()
            .anyMatch(
                tagset ->
                    typeName(layer).equals(tagset.getLayer())
                        && MAPPED.equals(tagset.getModelVariant()));
  }

  private static boolean isDeclared(JCas view) {
    return view.getTypeSystem().getType(TagsetDescription.class.getName()) != null;
  }

  private static TagDescription tag(JCas view, String label) {
    TagDescription tag = new TagDescription(view);
    tag.setName(label);
    return tag;
  }

  private static String typeName(Layer layer) {
    return switch (layer) {
      case TAGS -> POS.class.getName();
      case DEPENDENCIES -> Dependency.class.getName();
      case CONSTITUENTS -> Constituent.class.getName();
    };
  }

  private static Stream<String> labels(JCas view, Layer layer) {
    return switch (layer) {
      case TAGS -> view.getAnnotationIndex(POS.class).stream().map(POS::getPosValue);
      case DEPENDENCIES ->
          view.getAnnotationIndex(Dependency.class).stream().map(Dependency::getDependencyType);
      case CONSTITUENTS ->
          view.getAnnotationIndex(Constituent.class).stream().map(Constituent::getConstituentType);
    };
  }
}
