package org.metataxis.base.lines;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats of input files. */
public enum FileKind {
  /** CoNLL-U or CoNLL-X. */
  CONLLU("conllu", "conll", "conllx"),
  /** Penn Treebank brackets. */
  PENN("penn", "mrg", "ptb"),
  /** A serialized CAS. */
  XMI("xmi", "xcas", "bcas"),
  /** A translation memory. */
  TMX("tmx"),
  /** Sentence pairs separated by a tab. */
  TSV("tsv"),
  /** Anything else. */
  PLAIN("txt", "tok");

  private static final int LOOKAHEAD_LINES = 200;
  private static final int LOOKAHEAD_CHARACTERS = 2000;
  private static final int TSV_LINES = 5;
  private static final Pattern WORD_LINE =
      Pattern.compile(
          "(1|1-\\d+|0\\.1)(?:(\\t[^\\t]*){5}\\t *(\\d+|_) *\\t.*"
              + "|( +\\S+){5} +(\\d+|_)( +\\S+){2} +(_|\\S+=\\S+))",
          Pattern.DOTALL);
  private static final String OPENING = "\\(\\s*(?:[A-Z][A-Z0-9]*+(?:[-=+:|_][^\\s()]*+)?\\s*)?";
  private static final Pattern EMPTY_TREE =
      Pattern.compile("\\(\\s*(?:ROOT|TOP)?\\s*(?:\\(\\s*\\)\\s*)?\\)");
  private static final Pattern UNFINISHED_TREE = Pattern.compile("(?:" + OPENING + "){1,100}");
  private static final Pattern TREE_START =
      Pattern.compile(
          "(?:" + OPENING + "){1,100}\\(\\s*[^\\s()]+\\s+[^\\s()]+\\s*\\)[\\s)]*+(\\(|$)");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  FileKind(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Recognises a file. For a pipe, which can be read only once, use {@link #of(LineReader)}. */
  public static FileKind of(Path file, @Nullable Charset encoding) {
    try (LineReader lines = LineReader.open(file, encoding)) {
      return of(lines);
    }
  }

  /** Recognises input by its first lines, or else by its name. No line is consumed. */
  public static FileKind of(LineReader lines) {
    String first = firstLine(lines, String::isEmpty);
    if (WORD_LINE.matcher(firstLine(lines, line -> line.startsWith("#"))).matches()) {
      return CONLLU;
    }
    if (first.startsWith("(") && startsTree(lines)) {
      return PENN;
    }
    if (first.startsWith("<?xml") || first.matches("(?s)<(!DOCTYPE|!--|tmx|xmi:XMI).*")) {
      String root = firstLine(lines, line -> !line.contains("<tmx") && !line.contains("<xmi:XMI"));
      if (!root.isEmpty()) {
        return root.contains("<xmi:XMI") ? XMI : TMX;
      }
    }
    FileKind named = named(lines.name());
    if (named != null) {
      return named;
    }
    return first.startsWith("# sent_id") ? CONLLU : isTable(lines) ? TSV : PLAIN;
  }

  /** Returns the kind that the ending of a file's name stands for, if any. */
  public static @Nullable FileKind named(String file) {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|xz)$", "");
    for (FileKind kind : values()) {
      if (kind.extensions.stream().anyMatch(extension -> name.endsWith("." + extension))) {
        return kind;
      }
    }
    return null;
  }

  private static String firstLine(LineReader lines, Predicate<String> skip) {
    for (int ahead = 0; ahead < LOOKAHEAD_LINES; ahead++) {
      String line = lines.peek(ahead);
      if (line == null) {
        break;
      }
      if (!line.isBlank() && !skip.test(line.strip())) {
        return line.strip();
      }
    }
    return "";
  }

  /** A tree opens labelled brackets down to a tagged word, unlike "(Laughter) Thank you". */
  private static boolean startsTree(LineReader lines) {
    String start = "";
    for (int ahead = 0; ahead < LOOKAHEAD_LINES; ahead++) {
      String line = lines.peek(ahead);
      if (line == null) {
        break;
      }
      start = (start + " " + line).strip();
      start = start.substring(0, Math.min(start.length(), LOOKAHEAD_CHARACTERS));
      if (EMPTY_TREE.matcher(start).matches()) {
        start = "";
      } else if (!start.isEmpty() && !UNFINISHED_TREE.matcher(start).matches()) {
        break;
      }
    }
    return TREE_START.matcher(start).lookingAt();
  }

  private static boolean isTable(LineReader lines) {
    for (int ahead = 0; ahead < TSV_LINES; ahead++) {
      String line = lines.peek(ahead);
      if (line == null || line.isEmpty()) {
        return ahead > 1;
      }
      if (ahead == 0 ? !line.strip().contains("\t") : !line.contains("\t")) {
        return false;
      }
    }
    return true;
  }
}
