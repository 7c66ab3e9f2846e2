package org.metataxis.server.http;

import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.BadInputException;

/** A request that is not served, with its HTTP status and words that the client may show. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  /** Refuses with any status. */
  public Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** Refuses what is wrong in itself, so that no client tries it again. */
  public static Refusal badRequest(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST_400, message);
  }

  /** Refuses for who is asking. */
  public static Refusal forbidden(String message) {
    return new Refusal(HttpStatus.FORBIDDEN_403, message);
  }

  /** Refuses to give what does not exist. */
  public static Refusal notFound(String message) {
    return new Refusal(HttpStatus.NOT_FOUND_404, message);
  }

  /** Refuses what is beyond a limit of size. */
  public static Refusal tooLarge(String message) {
    return new Refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, message);
  }

  /** Refuses for want of room. */
  public static Refusal tooMany(String message) {
    return new Refusal(HttpStatus.TOO_MANY_REQUESTS_429, message);
  }

  /** Refuses for want of time. */
  public static Refusal unavailable(String message) {
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, message);
  }

  /** Words any failure. One that is the server's own fault gets status 500, and no details. */
  public static Refusal of(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    return failure instanceof BadInputException
        ? badRequest(withoutSettings(String.valueOf(failure.getMessage())))
        : new Refusal(HttpStatus.INTERNAL_SERVER_ERROR_500, "The server failed; see its log");
  }

  /** A client cannot name a file's encoding, as the library advises. */
  private static String withoutSettings(String message) {
    return message.replaceFirst(
        ",? or [^,.;]*" + Pattern.quote(Setting.ENCODING.toString()) + ".*", "");
  }

  /** Returns the HTTP status. */
  public int status() {
    return status;
  }

  /** Returns the words for the client. */
  public String words() {
    return String.valueOf(getMessage());
  }
}
