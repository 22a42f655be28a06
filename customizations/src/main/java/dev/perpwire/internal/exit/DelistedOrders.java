package dev.perpwire.internal.exit;

import dev.perpwire.Instrument;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.trading.Adapter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a delisted contract's orders leave the lists, cancels them unseen. */
final class DelistedOrders {
  private final Driver driver;
  private final Adapter adapter;
  private final @Nullable Instrument contract;
  private final Tries listing;
  private final Map<String, Tries> cancels = new LinkedHashMap<>();
  private final boolean applies;

  DelistedOrders(Driver driver, Adapter adapter, OrderScope scope) {
    this.driver = driver;
    this.adapter = adapter;
    contract = scope.contract();
    applies = !scope.isNamed() && adapter.orders().hidesDelistedOrders();
    listing = new Tries(driver);
  }

  void advance() {
    if (applies && listing.begunAt() == Driver.NEVER) {
      listing.send(Rank.CANCEL, adapter.listing()::delisted, this::found);
    }
    cancels.forEach((symbol, tries) -> {
      if (!hasWorked(tries) && tries.isDue()) {
        tries.send(
            Rank.CANCEL, context -> adapter.orders().cancelUnseen(context, symbol), done -> {});
      }
    });
  }

  boolean isDone() {
    return !applies
        || (listing.hasEndedOnce()
            && cancels.values().stream().allMatch(DelistedOrders::hasWorked));
  }

  Stream<PerpwireException> failures() {
    return cancels.values().stream().flatMap(tries -> tries.failure().stream());
  }

  /** Whether the one contract that was asked for is such, so that nothing can show it clear. */
  boolean hidesTheContract() {
    return contract != null && !cancels.isEmpty();
  }

  private void found(List<String> symbols) {
    symbols.stream()
        .filter(symbol -> contract == null || symbol.equals(contract.symbol()))
        .forEach(symbol -> cancels.put(symbol, new Tries(driver)));
  }

  private static boolean hasWorked(Tries tries) {
    return tries.hasEndedOnce() && tries.failure().isEmpty();
  }
}
