package org.metataxis.server.service;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.server.http.Refusal;

/**
 * The languages that a client asks for.
 *
 * @param source null if it is to be detected
 */
public record AskedLanguages(@Nullable String source, String target) {
  private static final Pattern CODE =
      Pattern.compile("[A-Za-z]{1,20}([-_@][A-Za-z0-9]{1,10}){0,3}");

  /** Refuses what is no code. A source of {@code auto} is none. */
  public AskedLanguages {
    if (!CODE.matcher(target).matches() || (source != null && !CODE.matcher(source).matches())) {
      throw Refusal.badRequest("A language must be given by its code, such as de or pt-BR");
    }
    source = "auto".equalsIgnoreCase(source) ? null : source;
  }
}
