package org.metataxis.corenlp;

import edu.stanford.nlp.util.logging.RedwoodConfiguration;
import java.util.List;
import org.metataxis.base.Internal;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.parse.ParserProvider;

/** Offers CoreNLP's parsers to the command line. It loads while CoreNLP is still to be fetched. */
@Internal
public final class CoreNlpProvider implements ParserProvider {
  private static final String VERSION = "4.5.10";

  @Override
  public List<String> languages() {
    return List.of("zh", "en", "de");
  }

  @Override
  public List<Artifact> artifacts(String language) {
    Artifact library = jar("", 9);
    return switch (language) {
      case "zh" -> List.of(library, jar("models-chinese", 1582));
      case "en" -> List.of(library, jar("models", 474), jar("models-english", 445));
      case "de" -> List.of(library, jar("models-german", 200));
      default -> throw new IllegalArgumentException("No parser for " + language);
    };
  }

  @Override
  public Parser parser(String code) {
    // The caller reports for itself, while CoreNLP would log to standard error.
    RedwoodConfiguration.empty().apply();
    LanguageSetup language = LanguageSetup.of(code);
    return new CoreNlpParser(language, language.models(), CoreNlpParser.DEFAULT_MAX_WORDS);
  }

  private static Artifact jar(String classifier, int megabytes) {
    return new Artifact("edu.stanford.nlp", "stanford-corenlp", VERSION, classifier, megabytes);
  }
}
