package dev.perpwire.internal.session;

import dev.perpwire.InvalidOrderException;
import dev.perpwire.internal.Failure;
import java.util.HexFormat;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Client order ids: 32 hex digits that count up from a random start in each client. */
public final class ClientOrderIds {
  private final RandomGenerator random;
  private @Nullable String prefix;
  private long count;

  ClientOrderIds(RandomGenerator random) {
    this.random = random;
  }

  public static void check(String chosen) {
    if (chosen.isBlank() || !chosen.equals(chosen.strip())) {
      // A venue that trimmed it would hold the order under an id that we do not look for.
      throw new InvalidOrderException(
          Failure.of("A client order id must not be blank, or start or end with whitespace"));
    }
  }

  synchronized String next() {
    if (prefix == null) { // Not before, as the random source is slow to start.
      prefix = HexFormat.of().toHexDigits(random.nextLong());
      count = random.nextLong();
    }
    return prefix + HexFormat.of().toHexDigits(++count);
  }
}
