package dev.perpwire.internal.session;

import dev.perpwire.InvalidOrderException;
import dev.perpwire.internal.Failure;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Client order ids: 32 hex digits that count up from a random start in each process. */
public final class ClientOrderIds {
  private static final AtomicLong COUNT = new AtomicLong();
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final long HIGH = RANDOM.nextLong();
  private static final long LOW = RANDOM.nextLong();

  private ClientOrderIds() {}

  /** The caller's id, or a new one if there is none. */
  public static String orNew(@Nullable String chosen) {
    if (chosen == null) {
      return HexFormat.of().toHexDigits(HIGH)
          + HexFormat.of().toHexDigits(LOW + COUNT.incrementAndGet());
    }
    if (chosen.isBlank() || !chosen.equals(chosen.strip())) {
      // A venue that trimmed it would hold the order under an id that we do not look for.
      throw new InvalidOrderException(
          Failure.of("A client order id must not be blank, or start or end with whitespace"));
    }
    return chosen;
  }
}
