package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The placements under way, which a cancel-all must not leave to land behind its back. */
public final class PendingPlacements {
  /** The future says whether the outcome was left unknown. */
  private record Pending(String symbol, CompletableFuture<Boolean> inDoubt) {}

  private final Map<CallContext, Pending> pending = new ConcurrentHashMap<>();

  public CompletableFuture<Order> track(
      CallContext context, String symbol, Supplier<CompletableFuture<Order>> place) {
    CompletableFuture<Boolean> inDoubt = new CompletableFuture<>();
    pending.put(context, new Pending(symbol, inDoubt));
    CompletableFuture<Order> order = Futures.attempt(place);
    Futures.whenDone(
        order,
        (placed, failure) -> {
          pending.remove(context);
          inDoubt.complete(failure instanceof OutcomeUnknownException);
        });
    return order;
  }

  /** Stops those on a contract that have not left, and tells of each other if it ends in doubt. */
  List<CompletableFuture<Boolean>> withdraw(Instrument instrument) {
    List<String> names = List.of(instrument.symbol(), instrument.id());
    List<CompletableFuture<Boolean>> gone = new ArrayList<>();
    pending.forEach(
        (context, placement) -> {
          if (names.contains(placement.symbol()) && !context.withdraw("cancelAll withdrew it")) {
            gone.add(placement.inDoubt());
          }
        });
    return gone;
  }
}
