package dev.perpwire.internal.broker;

import dev.perpwire.internal.session.Session;
import java.util.LinkedHashSet;
import java.util.SequencedSet;
import org.jspecify.annotations.Nullable;

/**
 * The client ids of this client's latest market orders. The platform pushes such an order as a
 * limit order at the edge of its price band, perhaps before the placement is answered. Thread-safe.
 */
final class MarketOrderIds implements Session.Part {
  private static final int MAX_KEPT = 10_000;

  private final SequencedSet<String> ids = new LinkedHashSet<>();

  static MarketOrderIds of(Session session) {
    return session.part(MarketOrderIds.class, MarketOrderIds::new);
  }

  synchronized void sending(SentOrder order, String clientOrderId) {
    if (!order.isMarket()) {
      ids.remove(clientOrderId);
    } else if (ids.add(clientOrderId) && ids.size() > MAX_KEPT) {
      ids.removeFirst();
    }
  }

  synchronized boolean contains(@Nullable String clientOrderId) {
    return ids.contains(clientOrderId);
  }
}
