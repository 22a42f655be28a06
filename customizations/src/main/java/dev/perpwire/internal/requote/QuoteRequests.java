package dev.perpwire.internal.requote;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.internal.call.Backoff;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.call.SharedRequest;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.value.Contracts;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** The cancels and look-ups of one requote. Quotes that ask at the same moment share a request. */
final class QuoteRequests {
  /** After that, asking again is quicker than waiting on. */
  private static final Duration FOR_AN_ANSWER = Duration.ofSeconds(3);

  final CallContext context;
  final Adapter adapter;
  private final SharedRequest<Order, OrderAdapter.Verdicts> cancels;
  private final SharedRequest<OrderAdapter.Wanted, Order> looks;
  private CompletableFuture<Void> pause = Futures.done();
  private int pauses;

  QuoteRequests(CallContext context, Adapter adapter) {
    this.context = context;
    this.adapter = adapter;
    OrderAdapter orders = adapter.orders();
    CallRunner runner = adapter.session().runner();
    cancels = orders.sharedCancels(runner, () -> false);
    looks = new SharedRequest<>(runner, orders.lookUpsPerRequest(), () -> false, orders::getEach);
  }

  /** What a move pays ahead for its cancel. A shared one comes out of the cancels' reserve. */
  int weightOfCancel() {
    return adapter.orders().cancelsPerRequest() == 1 ? 1 : 0;
  }

  /** Gives the order as the answer has it. */
  CompletableFuture<Order> cancel(CallContext paying, Order order) {
    return Futures.attempt(() -> {
      context.oweOutcome();
      CallContext once =
          paying.withRank(Rank.CANCEL).withoutLookUps().withDeadlineNoRetry(FOR_AN_ANSWER);
      return cancels.ask(once, order).thenApply(verdicts -> verdicts.on(order));
    });
  }

  CompletableFuture<Order> lookUp(CallContext asking, Order order) {
    Instrument contract = adapter.listing().used(Contracts.idOf(order));
    return looks.ask(
        asking.withDeadlineNoRetry(FOR_AN_ANSWER),
        new OrderAdapter.Wanted(contract, OrderKey.id(order.id()), null));
  }

  /** One pause for all who wait, so that their next requests are shared too. */
  synchronized CompletableFuture<Void> pause() {
    if (pause.isDone()) {
      pause = context.sleep(Backoff.after(++pauses, context.random()));
    }
    return pause;
  }
}
