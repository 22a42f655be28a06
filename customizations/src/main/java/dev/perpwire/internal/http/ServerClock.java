package dev.perpwire.internal.http;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The local clock, shifted to the venue's time. */
public final class ServerClock {
  private final Clock local;
  private volatile long offsetMillis;
  private volatile long mayLagMillis;
  private volatile boolean measured;
  private volatile @Nullable Long statedOffsetMillis;

  public ServerClock(Clock local) {
    this.local = local;
  }

  public long millis() {
    return local.millis() + offsetMillis;
  }

  /** Empty until it has been measured. */
  public Optional<Duration> offset() {
    return measured ? Optional.of(Duration.ofMillis(offsetMillis)) : Optional.empty();
  }

  /** The most by which it may be behind the venue. */
  public long mayLagMillis() {
    return mayLagMillis;
  }

  /** False while this is still just the local clock. */
  public boolean isMeasured() {
    return measured;
  }

  /**
   * Takes the time from a reply that has just arrived. Its way back is not made up for: a venue
   * forgives a timestamp that is 5 s late, but only 1 s early.
   */
  public void set(long serverMillis, Duration roundTrip) {
    mayLagMillis = roundTrip.toMillis();
    offsetMillis = serverMillis - local.millis();
    measured = true;
    statedOffsetMillis = null;
  }

  /** Keeps the {@code Date} of a reply that has just refused our timestamp. */
  void noteStated(Instant date) {
    statedOffsetMillis = date.toEpochMilli() - local.millis();
  }

  public boolean hasStated() {
    return statedOffsetMillis != null;
  }

  /** For when the venue will not tell its time. A {@code Date} has only whole seconds. */
  public boolean takeStated() {
    Long stated = statedOffsetMillis;
    if (stated != null) {
      set(local.millis() + stated, Duration.ofSeconds(1));
    }
    return stated != null;
  }
}
