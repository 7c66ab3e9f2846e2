package org.metataxis.type.convert;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.result.NearMatch;
import org.metataxis.type.Match;
import org.metataxis.type.Translation;

/** Reads and writes the {@link Match}es of a view. An older type system has none. */
@Internal
public final class MatchLayer {
  private final Map<Translation, Match> matches = new HashMap<>();

  /** Prepares to read a source view. */
  public MatchLayer(JCas view) {
    MarkupLayer.all(view, Match.class).forEach(match -> matches.put(match.getTranslation(), match));
  }

  /** Returns the annotation of a translation's match, which is in no index yet. */
  static Match annotate(Translation translation, NearMatch near) {
    Match match = new Match(translation.getJCas(), translation.getBegin(), translation.getEnd());
    match.setTranslation(translation);
    match.setSource(XmlText.legal(near.source()));
    match.setTarget(XmlText.legal(near.target()));
    match.setSimilarity(near.similarity());
    match.setOrigin(near.origin().label());
    return match;
  }

  /** Returns the known sentence that a translation was made from, if any. */
  public Optional<NearMatch> of(Translation translation) {
    return Optional.ofNullable(matches.get(translation))
        .map(
            match ->
                new NearMatch(
                    Objects.requireNonNullElse(match.getSource(), ""),
                    Objects.requireNonNullElse(match.getTarget(), ""),
                    match.getSimilarity(),
                    NearMatch.Origin.TRAINING.label().equals(match.getOrigin())
                        ? NearMatch.Origin.TRAINING
                        : NearMatch.Origin.PROJECT));
  }
}
