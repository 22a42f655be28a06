package dev.perpwire.internal.call;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What the layers below have done with one order, for the event that tells of it. Thread-safe. */
public final class OrderTrail {
  /**
   * The venue has the order.
   *
   * @param wasFound whether a search stood in for the answer
   */
  public record Acceptance(String orderId, boolean wasFound) {}

  private int departures;
  private long firstLeftAt;
  private volatile @Nullable BigDecimal quantity;
  private volatile @Nullable Acceptance acceptance;
  private volatile boolean isNeedless;

  public synchronized void left(long nanos) {
    if (departures++ == 0) {
      firstLeftAt = nanos;
    }
  }

  /** Takes back a departure of which nothing can have arrived. */
  public synchronized void stayed() {
    departures--;
  }

  public synchronized OptionalLong leftAt() {
    return departures > 0 ? OptionalLong.of(firstLeftAt) : OptionalLong.empty();
  }

  public void sendingOnly(BigDecimal quantity) {
    this.quantity = quantity;
  }

  public Optional<BigDecimal> quantity() {
    return Optional.ofNullable(quantity);
  }

  public void accepted(String orderId, boolean wasFound) {
    acceptance = new Acceptance(orderId, wasFound);
  }

  public Optional<Acceptance> acceptance() {
    return Optional.ofNullable(acceptance);
  }

  /** An order that rests already stands for it, so there is nothing to tell. */
  public void markNeedless() {
    isNeedless = true;
  }

  public boolean isNeedless() {
    return isNeedless;
  }
}
