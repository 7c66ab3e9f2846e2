package org.metataxis.parser.tag;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.parser.learn.Labels;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;

/** The pairs of a Universal tag and a treebank's own that occur. They are numbered from 1. */
public final class TagSet {
  private final Labels pairs;
  private final List<String> universal;
  private final List<String> own;
  private final int[] coarse;

  private TagSet(Labels pairs) {
    this.pairs = pairs;
    this.universal =
        pairs.names().stream().map(pair -> pair.substring(0, pair.indexOf('\t'))).toList();
    this.own = pairs.names().stream().map(pair -> pair.substring(pair.indexOf('\t') + 1)).toList();
    this.coarse = new int[size() + 1];
    Map<String, Integer> ids = new HashMap<>();
    for (int tag = 1; tag <= size(); tag++) {
      String name = upos(tag).equals(AnalyzedSentence.NO_LABEL) ? xpos(tag) : upos(tag);
      ids.putIfAbsent(name, ids.size() + 1);
      coarse[tag] = ids.getOrDefault(name, 0);
    }
  }

  /** Collects the tags of a treebank. */
  public static TagSet of(List<ParsedSentence> sentences) {
    return new TagSet(
        Labels.of(sentences.stream().flatMap(one -> one.words().stream()).map(TagSet::pair)));
  }

  /** Reads what {@link #write} wrote. */
  public static TagSet read(TableInput in) {
    return new TagSet(new Labels(in.texts()));
  }

  /** Stores the tags. */
  public void write(TableOutput out) {
    out.texts(pairs.names());
  }

  private static String pair(ParsedWord word) {
    return word.upos() + '\t' + word.xpos();
  }

  /** Returns the number of tags. */
  public int size() {
    return pairs.names().size();
  }

  /** Returns the tag of each word. */
  public int[] ids(ParsedSentence sentence) {
    return sentence.words().stream().mapToInt(word -> pairs.id(pair(word)) + 1).toArray();
  }

  /** Returns the number of a tag's Universal part, or of its own if it has none; 0 for 0. */
  public int coarse(int tag) {
    return coarse[tag];
  }

  /** Returns the Universal part of a tag. */
  public String upos(int tag) {
    return universal.get(tag - 1);
  }

  /** Returns the treebank's own part of a tag. */
  public String xpos(int tag) {
    return own.get(tag - 1);
  }

  /** Returns the treebank's own part of a tag, or else the Universal one. */
  public String tag(int tag) {
    return xpos(tag).equals(AnalyzedSentence.NO_LABEL) ? upos(tag) : xpos(tag);
  }
}
