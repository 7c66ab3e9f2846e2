package org.metataxis.server.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The key that a server asks for, in any of the places where clients put one. */
public final class ApiKey {
  private static final List<String> PARAMETERS = List.of("api_key", "apiKey", "auth_key", "key");
  private static final Pattern SCHEME = Pattern.compile("(?i)^(DeepL-Auth-Key|Bearer) +");

  private final byte @Nullable [] key;

  /** Takes the key, or null to let everybody in. */
  public ApiKey(@Nullable String key) {
    this.key = key == null ? null : key.getBytes(StandardCharsets.UTF_8);
  }

  /** Tells whether there is a key. */
  public boolean isRequired() {
    return key != null;
  }

  void check(Call call) {
    if (key == null) {
      return;
    }
    Stream<String> offered =
        Stream.concat(
            call
                .header("Authorization")
                .map(value -> SCHEME.matcher(value).replaceFirst(""))
                .stream(),
            PARAMETERS.stream().flatMap(name -> call.parameters().find(name).stream()));
    // The time of this comparison depends only on the length of its first argument.
    if (offered.noneMatch(
        one -> MessageDigest.isEqual(one.getBytes(StandardCharsets.UTF_8), key))) {
      throw Refusal.forbidden("The API key is missing or wrong");
    }
  }
}
