package dev.perpwire.internal.trading;

import dev.perpwire.Position;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.value.PositionValue;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** Adds to a venue's positions what its rows lack: the size in the base coin, and the time. */
public final class ValuedHoldings {
  private ValuedHoldings() {}

  /** The valuation is dated to when the list was asked for, so that it never looks too young. */
  public static PageSource<Holding> of(
      Session session, Listing<?> listing, PageSource<Holding> holdings) {
    return context -> {
      long askedNanos = context.nanoTime();
      return Pages.map(
              holdings,
              holding -> {
                // The first request may be what sets the clock, so it is read afterwards.
                long age = TimeUnit.NANOSECONDS.toMillis(context.nanoTime() - askedNanos);
                Instant askedAt = Instant.ofEpochMilli(session.clock().millis() - age);
                Position valued = PositionValue.valued(holding.position(), askedAt);
                return new Holding(BaseQuantities.added(listing, valued), holding.free());
              })
          .fetch(context);
    };
  }
}
