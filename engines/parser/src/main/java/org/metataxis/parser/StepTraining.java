package org.metataxis.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.work.Progress;
import org.metataxis.parser.attach.Attacher;
import org.metataxis.parser.attach.AttacherTraining;
import org.metataxis.parser.attach.Attachment;
import org.metataxis.parser.label.Phrases;
import org.metataxis.parser.label.Relations;
import org.metataxis.parser.label.Tree;
import org.metataxis.parser.learn.Lexicon;
import org.metataxis.parser.result.Boundaries;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.segment.Segmenter;
import org.metataxis.parser.segment.UntaggedWord;
import org.metataxis.parser.tag.EncodedWords;
import org.metataxis.parser.tag.Guesses;
import org.metataxis.parser.tag.TagSet;
import org.metataxis.parser.tag.TaggerTraining;
import org.metataxis.parser.tag.WordClusters;
import org.metataxis.parser.treebank.Treebank;

/** Trains the steps of a parser, one after another. */
record StepTraining(Treebank treebank, Workers workers, Progress progress) {
  /**
   * How many words a classifier should see over all its epochs. The number of epochs follows from
   * this and the treebank's size.
   */
  private static final long CLASSIFIER_WORDS = 2_000_000;

  private static final long SEGMENTER_WORDS = 7_000_000;
  private static final long ATTACHER_WORDS = 4_000_000;
  private static final int FEWEST_EPOCHS = 2;
  private static final int MOST_EPOCHS = 10;

  /** Trains with some further text, which is read once words can be cut. */
  TrainedParser train(String language, Consumer<Consumer<String>> text) {
    progress.begin("Training the segmenter", 0);
    Segmenter segmenter = Segmenter.train(treebank, epochs(SEGMENTER_WORDS));
    progress.begin("Learning word classes", 0);
    WordClusters clusters = new WordClusters();
    treebank.sentences().forEach(sentence -> clusters.add(sentence.forms()));
    text.accept(
        line ->
            clusters.add(
                segmenter
                    .contractions()
                    .expand(segmenter.words().cut(line, Boundaries.NONE))
                    .stream()
                    .map(UntaggedWord::form)
                    .toList()));
    return new TrainedParser(language, segmenter, syntax(clusters.learn()));
  }

  private int epochs(long words) {
    return (int) Math.max(FEWEST_EPOCHS, Math.min(MOST_EPOCHS, words / treebank.words()));
  }

  private Syntax syntax(Lexicon classes) {
    List<ParsedSentence> sentences = treebank.sentences();
    TagSet tagSet = TagSet.of(sentences);
    List<TaggerTraining.Example> tagged =
        workers.map(
            sentences,
            one ->
                new TaggerTraining.Example(
                    new EncodedWords(one.forms(), classes), tagSet.ids(one)));
    progress.begin("Training the tagger", 0);
    TaggerTraining tagging =
        TaggerTraining.of(tagged, tagSet.size(), epochs(CLASSIFIER_WORDS), workers);

    List<AttacherTraining.Example> attached = new ArrayList<>();
    List<Tree> trees = new ArrayList<>();
    List<Phrases.Example> phrased = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      DependencyTree arcs = Objects.requireNonNull(sentences.get(i).analyzed().dependencies());
      EncodedWords words = tagged.get(i).words();
      Guesses guesses = tagging.guesses().get(i);
      int[] heads = IntStream.range(0, arcs.size()).map(arcs::head).toArray();
      attached.add(
          new AttacherTraining.Example(
              words, guesses, new Attachment(heads, tagged.get(i).tags())));
      trees.add(new Tree(words, guesses.first(), tagSet, arcs));
      ConstituentTree constituents = sentences.get(i).constituents();
      if (constituents != null) {
        phrased.add(
            new Phrases.Example(new Tree(words, tagged.get(i).tags(), tagSet, arcs), constituents));
      }
    }
    progress.begin("Training the parser", (long) epochs(ATTACHER_WORDS) * sentences.size());
    Attacher attacher =
        AttacherTraining.train(attached, tagSet, epochs(ATTACHER_WORDS), workers, progress);
    progress.begin("Training the labels", 0);
    return new Syntax(
        classes,
        tagSet,
        tagging.tagger(),
        attacher,
        Relations.train(trees, epochs(CLASSIFIER_WORDS)),
        phrased.isEmpty() ? null : Phrases.train(phrased, epochs(CLASSIFIER_WORDS)));
  }
}
