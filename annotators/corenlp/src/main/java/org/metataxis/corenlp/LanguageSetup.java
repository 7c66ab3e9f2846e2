package org.metataxis.corenlp;

import edu.stanford.nlp.trees.EnglishGrammaticalStructure;
import edu.stanford.nlp.trees.GrammaticalStructure;
import edu.stanford.nlp.trees.SemanticHeadFinder;
import edu.stanford.nlp.trees.Tree;
import edu.stanford.nlp.trees.international.pennchinese.ChineseGrammaticalStructure;
import java.util.Arrays;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;

/** What differs from one language to the next. */
enum LanguageSetup {
  CHINESE("zh", "IP") {
    @Override
    ModelLocations models() {
      return new ModelLocations(
          MODELS + "segmenter/chinese/ctb.small.gz",
          MODELS + "pos-tagger/chinese-distsim.tagger",
          MODELS + "srparser/chineseSR.ser.gz",
          null);
    }

    @Override
    GrammaticalStructure convert(Tree tree) {
      return new ChineseGrammaticalStructure(tree, word -> true);
    }
  },

  ENGLISH("en", "S") {
    @Override
    ModelLocations models() {
      return new ModelLocations(
          null,
          MODELS + "pos-tagger/english-left3words-distsim.tagger",
          MODELS + "srparser/englishSR.ser.gz",
          null);
    }

    @Override
    String spell(String word) {
      return word.replace('’', '\'').replace('‘', '\'').replace('“', '"').replace('”', '"');
    }

    /** A copula heads its complement, as any other verb does. */
    @Override
    GrammaticalStructure convert(Tree tree) {
      return new EnglishGrammaticalStructure(tree, word -> true, new SemanticHeadFinder(false));
    }
  },

  GERMAN("de", "S") {
    @Override
    ModelLocations models() {
      return new ModelLocations(
          null,
          MODELS + "pos-tagger/german-ud.tagger",
          MODELS + "srparser/germanSR.ser.gz",
          MODELS + "parser/nndep/UD_German.gz");
    }

    /** The models know only "in dem". One token "im" keeps its offsets, and acts as "in". */
    @Override
    String spell(String word) {
      return switch (word) {
        case "am", "Am", "ans", "Ans" -> word.charAt(0) + "n";
        case "im", "Im", "ins", "Ins" -> word.charAt(0) + "n";
        case "vom", "Vom" -> word.charAt(0) + "on";
        case "aufs",
            "Aufs",
            "beim",
            "Beim",
            "ums",
            "Ums",
            "übers",
            "Übers",
            "zum",
            "Zum",
            "zur",
            "Zur" ->
            word.substring(0, word.length() - 1);
        case "„", "“", "”" -> "\"";
        default -> word;
      };
    }
  };

  private static final String MODELS = "edu/stanford/nlp/models/";

  private final String code;
  private final String clause;

  LanguageSetup(String code, String clause) {
    this.code = code;
    this.clause = clause;
  }

  /** Returns the language of a code such as {@code zh-CN}. */
  static LanguageSetup of(String code) {
    String primary = LanguageCode.primary(code);
    return Arrays.stream(values())
        .filter(language -> language.code.equals(primary))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no parser for the language '" + code + "'. Set it to zh, en or de"));
  }

  String code() {
    return code;
  }

  /** Returns the category of a sentence in this language's treebank. */
  String clause() {
    return clause;
  }

  /** Returns the models that are used unless others are named. */
  abstract ModelLocations models();

  /** Returns a word as the models' training data would have it. */
  String spell(String word) {
    return word;
  }

  /**
   * Returns Stanford's basic dependencies with punctuation (de Marneffe et al. 2006, Chang et al.
   * 2009). It is called only if there is no dependency model.
   */
  GrammaticalStructure convert(Tree tree) {
    throw new UnsupportedOperationException(this + " needs a dependency model");
  }
}
