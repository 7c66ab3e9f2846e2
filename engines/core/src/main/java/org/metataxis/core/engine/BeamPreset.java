package org.metataxis.core.engine;

import java.util.Arrays;
import org.metataxis.core.decode.Preset;
import org.metataxis.core.text.BadInputException;

/** A width of the search, relative to the beam that a model was trained with. */
public enum BeamPreset {
  /** A quarter of the model's beam, without its costly features and rules. */
  FAST(Preset.FAST),
  /** The model's beam. */
  DEFAULT(Preset.DEFAULT),
  /** Four times the model's beam. */
  BEST(Preset.BEST);

  final Preset inside;

  BeamPreset(Preset inside) {
    this.inside = inside;
  }

  /** Returns the preset with a name, in any case. */
  public static BeamPreset named(String name) {
    return Arrays.stream(values())
        .filter(preset -> preset.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The beam presets are fast, default and best, not '" + name + "'"));
  }
}
