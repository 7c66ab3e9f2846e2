package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import it.unimi.dsi.fastutil.objects.Reference2IntOpenHashMap;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;

/**
 * Reads DKPro's layers as plain sentences, whoever made them. The CAS is not changed: broken trees
 * are repaired in the values that come out. Not thread-safe, as it counts those repairs.
 */
public final class LayerReader {
  private final TreeRepair.Tally dependencyRepairs = new TreeRepair.Tally();
  private final LayerWarnings oddities = new LayerWarnings();
  private long constituentRepairs;

  /**
   * Reads each {@code Sentence} of a view, with every layer that the view has.
   *
   * @throws BadInputException if the view has text but no sentences or no tokens
   */
  public static List<AnalyzedSentence> sentences(JCas view) {
    return new LayerReader().read(view).stream().map(AnnotatedSentence::analysis).toList();
  }

  static Set<Layer> treesIn(JCas view) {
    Set<Layer> trees = EnumSet.noneOf(Layer.class);
    if (!basicArcs(view).isEmpty()) {
      trees.add(Layer.DEPENDENCIES);
    }
    if (!view.getAnnotationIndex(Constituent.class).isEmpty()) {
      trees.add(Layer.CONSTITUENTS);
    }
    return trees;
  }

  /** Returns what to call a view's document in a message. */
  @Internal
  public static String nameOf(JCas view) {
    for (DocumentMetaData metadata : view.getAnnotationIndex(DocumentMetaData.class)) {
      String name =
          metadata.getDocumentUri() != null ? metadata.getDocumentUri() : metadata.getDocumentId();
      if (name != null) {
        return name;
      }
    }
    return "View " + view.getViewName();
  }

  /**
   * Returns a summary of the repairs so far, and of the words that were odd, unless all was sound.
   */
  public Optional<String> repairSummary() {
    List<String> parts = new ArrayList<>(oddities.warnings());
    dependencyRepairs.warning().ifPresent(warning -> parts.add(warning + "."));
    if (constituentRepairs > 0) {
      String trees = constituentRepairs == 1 ? "tree" : "trees";
      parts.add(
          "Repaired "
              + constituentRepairs
              + " constituency "
              + trees
              + " with no root or with crossing brackets, or nested too deeply.");
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", parts));
  }

  /** Reads as {@link #sentences} does, but keeps the annotations and counts the repairs. */
  public List<AnnotatedSentence> read(JCas view) {
    return read(view, treesIn(view));
  }

  /**
   * Reads each {@code Sentence} of a view, with its tags if there are any and with the trees that
   * are required. A sentence that the parser left out gets a flat tree.
   *
   * @throws BadInputException if the whole view lacks a layer; it names the annotator to add
   */
  public List<AnnotatedSentence> read(JCas view, Set<Layer> required) {
    ViewWords words = new ViewWords(view);
    if (words.tokens().isEmpty()) {
      requireNoText(view, words);
    }
    boolean tagged = words.tags().stream().anyMatch(tag -> !tag.equals(AnalyzedSentence.NO_LABEL));
    Map<Token, Dependency> arcs = required.contains(Layer.DEPENDENCIES) ? basicArcs(view) : null;
    ConstituentLayer brackets =
        required.contains(Layer.CONSTITUENTS) ? new ConstituentLayer(view, words) : null;
    if (!words.tokens().isEmpty()) {
      if (required.contains(Layer.TAGS) && !tagged) {
        throw missing(view, "POS", "a part-of-speech tagger, such as OpenNlpPosTagger,");
      }
      // Some parsers write no arc for the root, and so none for a sentence of one word.
      if (arcs != null && arcs.isEmpty() && hasLongerSentence(words)) {
        throw missing(view, "basic Dependency", "a dependency parser, such as MaltParser,");
      }
      if (brackets != null && brackets.isEmpty()) {
        throw missing(
            view,
            "Constituent",
            "a constituency parser, such as OpenNlpParser, or ConstituentConverter");
      }
    }

    List<AnnotatedSentence> sentences = new ArrayList<>();
    for (int s = 0; s < words.sentences().size(); s++) {
      List<Token> tokens = words.tokens().subList(words.start(s), words.end(s));
      AnalyzedSentence value =
          new AnalyzedSentence(
              tokens.stream().map(Token::getText).toList(),
              tagged ? words.tags().subList(words.start(s), words.end(s)) : List.of(),
              arcs == null || tokens.isEmpty() ? null : dependencies(tokens, arcs),
              brackets == null || tokens.isEmpty() ? null : brackets.tree(s));
      sentences.add(new AnnotatedSentence(words.sentences().get(s), tokens, value));
    }
    oddities.add(words.oddities());
    constituentRepairs += brackets == null ? 0 : brackets.mendedTrees();
    return sentences;
  }

  /** Reads the sentences of a view whose tokens are left to the pipeline. */
  @Internal
  public List<AnnotatedSentence> readBare(JCas view) {
    oddities.add(new ViewWords(view).oddities());
    return SourceText.bareSentences(view);
  }

  private static void requireNoText(JCas view, ViewWords words) {
    String text = view.getDocumentText();
    if (text != null && !text.isBlank()) {
      String type = words.sentences().isEmpty() ? "Sentence" : "Token";
      throw missing(view, type, "a segmenter, such as BreakIteratorSegmenter,");
    }
  }

  private static boolean hasLongerSentence(ViewWords words) {
    return IntStream.range(0, words.sentences().size())
        .anyMatch(s -> words.end(s) - words.start(s) > 1);
  }

  private static BadInputException missing(JCas view, String type, String annotator) {
    return new BadInputException(
        nameOf(view),
        "there are no " + type + " annotations. Add " + annotator + " earlier in the pipeline.");
  }

  /** Returns the arc into each token. Enhanced arcs are left out; a null flavor means basic. */
  private static Map<Token, Dependency> basicArcs(JCas view) {
    Map<Token, Dependency> arcs = new HashMap<>();
    for (Dependency arc : view.getAnnotationIndex(Dependency.class)) {
      if (arc.getDependent() != null
          && (arc.getFlavor() == null || arc.getFlavor().equals(DependencyFlavor.BASIC))) {
        arcs.merge(arc.getDependent(), arc, (a, b) -> a._id() < b._id() ? a : b);
      }
    }
    return arcs;
  }

  private DependencyTree dependencies(List<Token> tokens, Map<Token, Dependency> arcs) {
    Reference2IntOpenHashMap<Token> positions = new Reference2IntOpenHashMap<>(tokens.size());
    for (int word = 0; word < tokens.size(); word++) {
      positions.put(tokens.get(word), word);
    }
    int[] heads = new int[tokens.size()];
    List<String> relations = new ArrayList<>(tokens.size());
    for (int word = 0; word < heads.length; word++) {
      Dependency arc = arcs.get(tokens.get(word));
      if (arc == null) {
        heads[word] = TreeRepair.UNATTACHED;
      } else if (arc instanceof ROOT || arc.getGovernor() == null) {
        heads[word] = DependencyTree.NO_HEAD;
      } else {
        int head = positions.getOrDefault(arc.getGovernor(), TreeRepair.UNATTACHED);
        heads[word] = head == word ? DependencyTree.NO_HEAD : head;
      }
      relations.add(ViewWords.label(arc == null ? null : arc.getDependencyType()));
    }
    return dependencyRepairs.repair(heads, relations);
  }
}
