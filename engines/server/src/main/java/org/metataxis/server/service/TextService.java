package org.metataxis.server.service;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslatedText;
import org.metataxis.core.engine.TranslationRequest;
import org.metataxis.core.explain.Grounds;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.work.Progress;
import org.metataxis.files.document.UnitDocument;

/** Translates the texts of requests, each request on its own thread when its turn has come. */
public final class TextService {
  /** What a request's text goes by in messages. */
  static final String NAME = "the text";

  private static final Pattern MARKUP = Pattern.compile("<[^<>]*+>|&\\w++;");

  private final ServedModels models;
  private final SearchOptions beam;
  private final Lanes lanes;
  private final ServerLimits limits;
  private final LongAdder characters;

  /** Prepares to translate, and to count the characters of what is translated. */
  public TextService(
      ServedModels models,
      SearchOptions beam,
      Lanes lanes,
      ServerLimits limits,
      LongAdder characters) {
    this.models = models;
    this.beam = beam;
    this.lanes = lanes;
    this.limits = limits;
    this.characters = characters;
  }

  /** Returns an answer for each text. */
  public List<TextAnswer> translate(TextOrder order) {
    return translate(order, (answer, grounds) -> answer);
  }

  /**
   * Returns what is made of each answer and its grounds. The grounds are those of the model that
   * gave the answer, and can be read only until {@code presentation} returns.
   */
  public <T> List<T> translate(
      TextOrder order, BiFunction<TextAnswer, Supplier<Grounds>, T> presentation) {
    int length = limits.measure(order.texts());
    List<ServedModels.Choice> choices =
        order.texts().stream()
            .map(text -> models.choose(order.direction(), () -> wordsOf(text, order.format())))
            .toList();
    List<T> answers =
        lanes
            .forText(length)
            .admit()
            .run(
                deadline ->
                    IntStream.range(0, choices.size())
                        .mapToObj(
                            i ->
                                answer(
                                    order.texts().get(i),
                                    choices.get(i),
                                    order,
                                    deadline,
                                    presentation))
                        .toList());
    characters.add(length);
    return answers;
  }

  private static String wordsOf(String text, TextFormat format) {
    return format instanceof TextFormat.Marked ? MARKUP.matcher(text).replaceAll(" ") : text;
  }

  private <T> T answer(
      String text,
      ServedModels.Choice choice,
      TextOrder order,
      Instant deadline,
      BiFunction<TextAnswer, Supplier<Grounds>, T> presentation) {
    ServedModel model = choice.model();
    if (model == null) {
      LanguagePair same = new LanguagePair(choice.source(), choice.source());
      return presentation.apply(new TextAnswer(same, true, text, List.of()), () -> Grounds.NONE);
    }
    return model.use(
        translators -> {
          TextTranslator shared =
              order.format().equals(TextFormat.LINES) ? translators.lines() : translators.text();
          TranslationRequest request =
              shared.request().withGlossary(order.glossary()).withDeadline(deadline);
          TextAnswer answer;
          if (order.format() instanceof TextFormat.Marked marked) {
            String written = translate(marked.read(text, choice.source()), shared.with(request));
            answer = new TextAnswer(model.pair(), choice.evident(), written, List.of());
          } else {
            SearchOptions search = beam.withNbest(1 + order.alternatives());
            TranslatedText plain = shared.with(request.withSearch(search)).translate(text);
            answer =
                new TextAnswer(model.pair(), choice.evident(), plain.text(), plain.sentences());
          }
          return presentation.apply(answer, translators::grounds);
        });
  }

  private static String translate(UnitDocument document, TextTranslator translator) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      translator
          .batch(OutputFormat.ORIGINAL)
          .onOneThread()
          .toStream(
              (reader, parts) -> document.stream(NAME, translator.reading(), parts),
              out,
              Progress.SILENT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }
}
