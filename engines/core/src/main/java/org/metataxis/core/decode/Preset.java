package org.metataxis.core.decode;

import java.util.Locale;

/** How much work search does, relative to the beam that a model was trained with. */
public enum Preset {
  /** A quarter of the beam, without the costly features and rules. */
  FAST(0.25),
  /** The model as it was tuned. */
  DEFAULT(1),
  /** Four times the beam. */
  BEST(4);

  private final double factor;

  Preset(double factor) {
    this.factor = factor;
  }

  int beam(int modelBeam) {
    return (int) Math.ceil(factor * modelBeam);
  }

  /** Returns the name under which a manifest has the preset's weights. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
