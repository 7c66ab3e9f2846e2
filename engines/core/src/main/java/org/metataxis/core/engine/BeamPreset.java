package org.metataxis.core.engine;

import java.util.Arrays;
import org.metataxis.core.text.BadInputException;

/** A width of the search, relative to the beam that a model was trained with. */
public enum BeamPreset {
  /** A quarter of the model's beam. */
  FAST(0.25),
  /** The model's beam. */
  DEFAULT(1),
  /** Four times the model's beam. */
  BEST(4);

  private final double factor;

  BeamPreset(double factor) {
    this.factor = factor;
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

  int widthFor(int modelBeam) {
    return (int) Math.ceil(factor * modelBeam);
  }
}
