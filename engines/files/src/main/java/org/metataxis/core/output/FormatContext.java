package org.metataxis.core.output;

import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.explain.Grounds;
import org.metataxis.core.text.BadInputException;

/** What the writers of one run have in common. */
@Internal
public final class FormatContext {
  private final String sourceLanguage;
  private final String targetLanguage;
  private final String modelName;
  private final boolean sentencePerLine;
  private final Consumer<String> warnings;
  private @Nullable CasOutput cases;
  private Supplier<Grounds> source = () -> Grounds.NONE;
  private @Nullable Grounds grounds;

  /**
   * Describes a run.
   *
   * @param modelName the name that the translations go by
   * @param sentencePerLine whether text gets a line per sentence, whatever the input's layout
   */
  public FormatContext(
      String sourceLanguage,
      String targetLanguage,
      String modelName,
      boolean sentencePerLine,
      Consumer<String> warnings) {
    this.warnings = warnings;
    this.sourceLanguage = sourceLanguage;
    this.targetLanguage = targetLanguage;
    this.modelName = modelName;
    this.sentencePerLine = sentencePerLine;
  }

  /** Returns the code of the language translated from. */
  public String sourceLanguage() {
    return sourceLanguage;
  }

  /** Returns the code of the language translated into. */
  public String targetLanguage() {
    return targetLanguage;
  }

  /** Returns the name that the translations go by. */
  public String modelName() {
    return modelName;
  }

  /** Says where the explanation page gets its grounds, and returns this context. */
  public FormatContext explainedBy(Supplier<Grounds> model) {
    source = model;
    return this;
  }

  Grounds grounds() {
    if (grounds == null) {
      grounds = source.get();
    }
    return grounds;
  }

  void warn(String message) {
    warnings.accept(message);
  }

  boolean sentencePerLine() {
    return sentencePerLine;
  }

  CasOutput cases() {
    if (cases == null) {
      cases =
          ServiceLoader.load(CasOutput.class, CasOutput.class.getClassLoader())
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "To write XMI, put metataxis-typesystem on the class path"));
    }
    return cases;
  }
}
