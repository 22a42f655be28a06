package dev.perpwire.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Where a sandbox's ids come from.
 *
 * @param first the first id of the series that orders, fills and payments share
 * @param uuids for listen keys and socket ids
 */
public record Ids(long first, Supplier<UUID> uuids) {
  /** Ids are as long as real ones, so that a client that rounds them through a double fails. */
  private static final long LOWEST = 1_858_796_203_149_438_465L;

  private static final long PER_SANDBOX = 1_000_000_000L;
  private static final AtomicLong SANDBOXES = new AtomicLong();

  /** Ids that no other sandbox in this JVM has, so that a bot that mixes up two venues fails. */
  public static Ids distinct() {
    return new Ids(LOWEST + SANDBOXES.getAndIncrement() * PER_SANDBOX, UUID::randomUUID);
  }

  /** The same ids every time. */
  public static Ids repeatable() {
    AtomicLong count = new AtomicLong();
    return new Ids(
        LOWEST,
        () -> UUID.nameUUIDFromBytes(Long.toString(count.getAndIncrement()).getBytes(UTF_8)));
  }
}
