package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.resources.MappingProvider;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.parser.result.ParsedWord;

/** Finds DKPro's type for a label, or else the layer's base type. Not thread-safe. */
final class Subtypes {
  /** Where DKPro's types, named after Stanford's relations, differ from Universal ones. */
  private static final Map<String, String> RELATIONS =
      Map.of(
          "AUX", "AUX0",
          "OBJ", "DOBJ",
          "NUMMOD", "NUM",
          "FIXED", "MWE",
          "ACLRELCL", "RCMOD",
          "NMODPOSS", "POSS",
          "COMPOUNDPRT", "PRT",
          "OBLAGENT", "AGENT",
          "OBLTMOD", "TMOD");

  private final MappingProvider ownTags;

  Subtypes(String language) {
    ownTags =
        MappingProviderFactory.createPosMappingProvider(
            this, null, "default", LanguageCode.primary(language));
  }

  /** Prepares for a view's type system. */
  void configure(JCas view) throws AnalysisEngineProcessException {
    ownTags.configure(view.getCas());
  }

  /** Goes by the Universal tag, or without one by DKPro's table of the language's usual tags. */
  Type ofTag(JCas view, ParsedWord word) {
    if (word.upos().equals(AnalyzedSentence.NO_LABEL)) {
      return ownTags.getTagType(word.xpos());
    }
    return first(view, POS.class, "POS_" + word.upos().replace("CCONJ", "CONJ"));
  }

  /** A relation such as {@code nsubj:outer} that has no type takes that of its first part. */
  Type ofRelation(JCas view, String relation, boolean isRoot) {
    if (isRoot) {
      return first(view, Dependency.class, "ROOT");
    }
    String name = relation.toUpperCase(Locale.ROOT);
    return first(
        view,
        Dependency.class,
        Stream.of(name.replace(":", ""), name.replaceFirst(":.*", ""))
            .filter(one -> !one.equals("ROOT"))
            .map(one -> RELATIONS.getOrDefault(one, one))
            .toArray(String[]::new));
  }

  Type ofPhrase(JCas view, String label, boolean isRoot) {
    return first(view, Constituent.class, isRoot ? "ROOT" : label.equals("PRN") ? "PARN" : label);
  }

  private static Type first(JCas view, Class<?> base, String... names) {
    for (String name : names) {
      Type type = view.getTypeSystem().getType(base.getPackageName() + "." + name);
      if (type != null) {
        return type;
      }
    }
    return view.getTypeSystem().getType(base.getName());
  }
}
