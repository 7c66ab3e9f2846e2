package org.metataxis.chassis.rules;

/** The multiples of a step that fit some bits. Values are stacked in a long, the top one lowest. */
record QuantizationGrid(int bits, float step) {
  long push(long stack, double value) {
    return stack << bits | Math.max(0, Math.min((1L << bits) - 1, Math.round(value / step)));
  }

  float top(long stack) {
    return ((int) stack & ((1 << bits) - 1)) * step;
  }
}
