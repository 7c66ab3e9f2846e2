package org.metataxis.chassis.corpus;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How a model's two languages write numbers. The locale data is read when it is first needed. */
public final class NumberReaders {
  private final Map<String, NumberWords> byLanguage = new ConcurrentHashMap<>();
  private final String source;
  private final String target;

  /** Takes the codes of the languages. */
  public NumberReaders(String source, String target) {
    this.source = source;
    this.target = target;
  }

  /** Returns the source's numbers. */
  public NumberWords source() {
    return byLanguage.computeIfAbsent(source, NumberWords::new);
  }

  /** Returns the target's numbers. */
  public NumberWords target() {
    return byLanguage.computeIfAbsent(target, NumberWords::new);
  }
}
