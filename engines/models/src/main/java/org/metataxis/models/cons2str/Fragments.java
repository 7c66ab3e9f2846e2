package org.metataxis.models.cons2str;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.SymbolRole;

/**
 * Lists the tree fragments at a node that a rule may have as its source side. Extraction and search
 * list them alike, so a rule is found wherever its fragment occurs.
 */
final class Fragments {
  /** A wide node has exponentially many fragments. Those with the fewest expansions are kept. */
  private static final int MAX_FRAGMENTS = 200;

  private static final Comparator<Fragment> SMALLEST_FIRST =
      Comparator.comparingInt(fragment -> fragment.symbols.length);
  private static final Fragment NOTHING = new Fragment(new int[0], new TreeNode[0], 0);

  private final Limits limits;
  private final int[] words;
  private final Predicate<TreeNode> mayBeVariable;

  /**
   * How large fragments may be.
   *
   * @param height the levels below the fragment's root; a word lies one below its tag
   * @param length the words and variables; a node's own children may always be more
   * @param binarize whether the tree is binarized first
   */
  record Limits(int height, int length, boolean binarize) {}

  /**
   * A fragment.
   *
   * @param symbols the source side that it spells
   * @param variables the nodes at which it stops, in order
   * @param length the number of its words and variables
   */
  record Fragment(int[] symbols, TreeNode[] variables, int length) {
    private Fragment then(Fragment next) {
      int[] allSymbols = Arrays.copyOf(symbols, symbols.length + next.symbols.length);
      System.arraycopy(next.symbols, 0, allSymbols, symbols.length, next.symbols.length);
      TreeNode[] allVariables = Arrays.copyOf(variables, variables.length + next.variables.length);
      System.arraycopy(next.variables, 0, allVariables, variables.length, next.variables.length);
      return new Fragment(allSymbols, allVariables, length + next.length);
    }

    private Fragment under(int label) {
      int[] bracketed = new int[symbols.length + 2];
      bracketed[0] = SymbolRole.OPEN.symbol(label);
      System.arraycopy(symbols, 0, bracketed, 1, symbols.length);
      bracketed[symbols.length + 1] = SymbolRole.CLOSE.symbol();
      return new Fragment(bracketed, variables, length);
    }
  }

  Fragments(Limits limits, EncodedSentence sentence, Predicate<TreeNode> mayBeVariable) {
    this.limits = limits;
    this.words = sentence.words();
    this.mayBeVariable = mayBeVariable;
  }

  /** Returns the fragments that have a variable. The others are bilingual phrases. */
  List<Fragment> at(TreeNode node) {
    List<Fragment> fragments =
        expansions(node, limits.height, Math.max(limits.length, node.children().size()));
    fragments.removeIf(fragment -> fragment.variables.length == 0);
    return fragments;
  }

  private List<Fragment> expansions(TreeNode node, int height, int length) {
    List<Fragment> prefixes =
        List.of(
            node.isWord()
                ? new Fragment(
                    new int[] {SymbolRole.WORD.symbol(words[node.start()])}, NOTHING.variables, 1)
                : NOTHING);
    int following = node.children().size();
    for (TreeNode child : node.children()) {
      following--;
      List<Fragment> choices = choices(child, height - 1);
      List<Fragment> longer = new ArrayList<>();
      for (Fragment prefix : prefixes) {
        for (Fragment choice : choices) {
          if (prefix.length + choice.length + following <= length) {
            longer.add(prefix.then(choice));
          }
        }
      }
      if (longer.size() > MAX_FRAGMENTS) {
        longer.sort(SMALLEST_FIRST);
      }
      prefixes = longer.subList(0, Math.min(longer.size(), MAX_FRAGMENTS));
    }
    List<Fragment> fragments = new ArrayList<>(prefixes.size() + 1);
    prefixes.forEach(prefix -> fragments.add(prefix.under(node.label())));
    return fragments;
  }

  /** A child is either a variable, or is expanded further. */
  private List<Fragment> choices(TreeNode child, int height) {
    List<Fragment> choices =
        height == 0 ? new ArrayList<>(1) : expansions(child, height, limits.length);
    if (mayBeVariable.test(child)) {
      choices.add(
          new Fragment(
              new int[] {SymbolRole.CATEGORY.symbol(child.label())}, new TreeNode[] {child}, 1));
    }
    return choices;
  }
}
