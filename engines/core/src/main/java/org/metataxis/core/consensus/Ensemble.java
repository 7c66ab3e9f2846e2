package org.metataxis.core.consensus;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.Searcher;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TermSpan;

/** Models of one language pair that translate by consensus. Like a model, it is immutable. */
public final class Ensemble {
  private final List<Model> models;

  /** Translates on one thread. */
  @FunctionalInterface
  public interface Session {
    /** Returns a sentence's translations, best first, as {@link Decoder} does. */
    List<TranslatedSentence> translate(AnalyzedSentence sentence, List<TermSpan> terms);

    /** Translates a sentence without terms. */
    default List<TranslatedSentence> translate(AnalyzedSentence sentence) {
      return translate(sentence, List.of());
    }
  }

  private Ensemble(List<Model> models) {
    this.models = models;
  }

  /** Loads a model and its partners. Without partners, it translates as it does by itself. */
  public static Ensemble load(String location, List<String> partners) {
    List<Model> models = new ArrayList<>(List.of(Model.load(location)));
    Manifest first = models.get(0).manifest();
    for (String partner : partners) {
      Model model = Model.load(partner);
      Manifest other = model.manifest();
      if (!LanguageCode.same(first.sourceLanguage(), other.sourceLanguage())
          || !LanguageCode.same(first.targetLanguage(), other.targetLanguage())) {
        throw new BadInputException(
            partner,
            "it translates "
                + direction(other)
                + ", but "
                + location
                + " "
                + direction(first)
                + ". Combine only models of one language pair");
      }
      models.add(model);
    }
    return new Ensemble(List.copyOf(models));
  }

  private static String direction(Manifest manifest) {
    return manifest.sourceLanguage() + " to " + manifest.targetLanguage();
  }

  /** Returns the model that was named first. */
  public Model first() {
    return models.get(0);
  }

  /** Returns every model's manifest. */
  public List<Manifest> manifests() {
    return models.stream().map(Model::manifest).toList();
  }

  /** Returns the name that the translations go by. */
  public String name() {
    return models.size() == 1 ? first().manifest().model() : Consensus.NAME;
  }

  /** Returns the layers that any of the models needs. */
  public Set<Layer> layers() {
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    models.forEach(model -> layers.addAll(model.manifest().layers()));
    return layers;
  }

  /** Returns a translator of text, streams and files. */
  public TextTranslator translator(TranslationOptions options) {
    return new TextTranslator(models, name(), this::segmentDecoder, options);
  }

  /** Returns new decoders, for use by one thread at a time. */
  public Session decoder(SearchOptions options) {
    if (models.size() == 1) {
      return first().decoder(options)::translate;
    }
    Vote vote = vote(options, Cancellation.NEVER);
    return (sentence, terms) -> vote.on(decoder -> decoder.translate(sentence, terms));
  }

  private Searcher.Search segmentDecoder(SearchOptions options, Cancellation cancellation) {
    if (models.size() == 1) {
      return first().decoder(options, cancellation)::translateSegment;
    }
    Vote vote = vote(options, cancellation);
    return (segment, examples) -> vote.on(decoder -> decoder.translateSegment(segment, examples));
  }

  private Vote vote(SearchOptions options, Cancellation cancellation) {
    SearchOptions lists = options.withNbest(Math.max(options.nbest(), Consensus.LIST_LENGTH));
    return new Vote(
        models.stream().map(model -> model.decoder(lists, cancellation)).toList(), options.nbest());
  }

  private record Vote(List<Decoder> decoders, int nbest) {
    List<TranslatedSentence> on(Function<Decoder, List<TranslatedSentence>> translation) {
      return new Consensus(Consensus.DEFAULT_SCALE)
          .best(decoders.stream().map(translation).toList(), nbest);
    }
  }
}
