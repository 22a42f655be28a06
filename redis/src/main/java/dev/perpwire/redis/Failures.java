package dev.perpwire.redis;

import io.lettuce.core.RedisCommandExecutionException;
import io.lettuce.core.RedisCommandTimeoutException;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/**
 * Reads the Redis client's exceptions. They are never logged or kept as a cause: a server that does
 * not know a command quotes its arguments, and those of a log-in hold the password.
 */
final class Failures {
  private static final Pattern TLS_MISMATCH =
      Pattern.compile("alert: (handshake_failure|protocol_version)");

  private Failures() {}

  /** A short reason that is safe to log. */
  static String describe(Throwable failure) {
    return find(failure, RedisCommandExecutionException.class)
        .map(error -> "it answered " + code(error))
        .or(() -> find(failure, CertificateException.class).map(it -> "untrusted certificate"))
        .or(() -> find(failure, RedisCommandTimeoutException.class).map(it -> "it is silent"))
        .or(() -> find(failure, IOException.class).map(Throwable::toString))
        .orElse("the connection failed");
  }

  /** Whether a failure to connect lies in how either side is set up, and so will not pass. */
  static boolean isMisconfiguration(Throwable failure) {
    return find(failure, CertificateException.class).isPresent()
        || find(failure, SSLException.class)
            .filter(error -> TLS_MISMATCH.matcher(String.valueOf(error.getMessage())).find())
            .isPresent()
        || find(failure, RedisCommandExecutionException.class)
            .filter(error -> !String.valueOf(error.getMessage()).startsWith("ERR max number"))
            .filter(error -> code(error).matches("WRONGPASS|NOAUTH|NOPERM|DENIED|ERR"))
            .isPresent();
  }

  /** Whether Redis itself replied with an error, so that the socket is in order. */
  static boolean isRefusal(Throwable failure) {
    return find(failure, RedisCommandExecutionException.class).isPresent();
  }

  /** Whether the other side ended the connection without a reply. */
  static boolean isHangUp(Throwable failure) {
    return !isRefusal(failure)
        && find(failure, CertificateException.class).isEmpty()
        && find(failure, RedisCommandTimeoutException.class).isEmpty();
  }

  private static String code(RedisCommandExecutionException error) {
    return String.valueOf(error.getMessage())
        .replaceFirst("^ERR Error running script .*?: -(?=[A-Z])", "") // Redis 6 wraps the code.
        .replaceFirst("(?s)[^A-Z].*", "");
  }

  private static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
    return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
