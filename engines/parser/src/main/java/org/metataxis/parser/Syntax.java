package org.metataxis.parser;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.language.trees.heads.JoinedWords;
import org.metataxis.parser.attach.Attacher;
import org.metataxis.parser.attach.Attachment;
import org.metataxis.parser.label.Phrases;
import org.metataxis.parser.label.Relations;
import org.metataxis.parser.label.Tree;
import org.metataxis.parser.learn.Lexicon;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.segment.UntaggedWord;
import org.metataxis.parser.tag.EncodedWords;
import org.metataxis.parser.tag.TagSet;
import org.metataxis.parser.tag.Tagger;

/**
 * The steps from words to trees.
 *
 * @param phrases null unless training had constituents
 */
record Syntax(
    Lexicon wordClasses,
    TagSet tagSet,
    Tagger tagger,
    Attacher attacher,
    Relations relations,
    @Nullable Phrases phrases) {
  /** The tags and the labelled arcs of some words. */
  record Result(int[] tags, DependencyTree arcs) {}

  static Syntax read(TableInput in) {
    Lexicon classes = Lexicon.read(in);
    TagSet tagSet = TagSet.read(in);
    return new Syntax(
        classes,
        tagSet,
        Tagger.read(in),
        Attacher.read(in, tagSet),
        Relations.read(in),
        in.number() == 0 ? null : Phrases.read(in));
  }

  void write(TableOutput out) {
    wordClasses.write(out);
    tagSet.write(out);
    tagger.write(out);
    attacher.write(out);
    relations.write(out);
    out.number(phrases == null ? 0 : 1);
    if (phrases != null) {
      phrases.write(out);
    }
  }

  Result parse(List<String> forms) {
    EncodedWords words = new EncodedWords(forms, wordClasses);
    Attachment found = attacher.attach(words, tagger.guess(words));
    DependencyTree bare =
        new DependencyTree(
            found.heads(), Collections.nCopies(forms.size(), AnalyzedSentence.NO_LABEL));
    return new Result(
        found.tags(),
        new DependencyTree(
            found.heads(), relations.of(new Tree(words, found.tags(), tagSet, bare))));
  }

  @Nullable ConstituentTree constituents(List<String> forms, Result parsed) {
    return phrases == null
        ? null
        : phrases.of(
            new Tree(new EncodedWords(forms, wordClasses), parsed.tags, tagSet, parsed.arcs));
  }

  /** Joins the words of each contraction, which share a place in the text, into one node again. */
  static Result rejoined(List<UntaggedWord> words, Result parsed) {
    JoinedWords joined =
        JoinedWords.of(
            parsed.arcs, word -> words.get(word).place().equals(words.get(word - 1).place()));
    return new Result(
        Arrays.stream(joined.anchors()).map(word -> parsed.tags[word]).toArray(), joined.tree());
  }
}
