package org.metataxis.server.service;

import java.util.List;
import org.metataxis.core.engine.Glossary;

/**
 * What a client wants translated.
 *
 * @param alternatives how many further translations each sentence of plain text should get
 */
public record TextOrder(
    List<String> texts,
    AskedLanguages direction,
    TextFormat format,
    Glossary glossary,
    int alternatives) {
  private static final int MOST_ALTERNATIVES = 20;

  /** Gives fewer alternatives than are asked for, if those are very many. */
  public TextOrder {
    alternatives = Math.min(alternatives, MOST_ALTERNATIVES);
  }
}
