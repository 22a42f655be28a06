package dev.perpwire.redis;

import io.lettuce.core.RedisCommandExecutionException;
import io.lettuce.core.RedisCommandTimeoutException;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the Redis client's exceptions. They are never logged or kept as a cause: a server that does
 * not know a command quotes its arguments, and those of a log-in hold the password.
 */
final class Failures {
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

  /** Whether a failure to connect lies in the URL or the trust store, and so will not pass. */
  static boolean isMisconfiguration(Throwable failure) {
    return find(failure, CertificateException.class).isPresent()
        || find(failure, RedisCommandExecutionException.class)
            .filter(error -> !String.valueOf(error.getMessage()).startsWith("ERR max number"))
            .filter(error -> code(error).matches("WRONGPASS|NOAUTH|NOPERM|DENIED|ERR"))
            .isPresent();
  }

  /** Whether a new connection may do better, as after a fail-over behind the same address. */
  static boolean spoilsConnection(Throwable failure) {
    return find(failure, RedisCommandExecutionException.class)
        .map(error -> code(error).equals("READONLY"))
        .orElse(true);
  }

  private static String code(RedisCommandExecutionException error) {
    return String.valueOf(error.getMessage()).replaceFirst("(?s)[^A-Z].*", "");
  }

  private static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
    return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
