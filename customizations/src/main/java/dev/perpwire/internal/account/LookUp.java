package dev.perpwire.internal.account;

import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.OrderAdapter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What came of looking one order up: the order, or a failure. */
record LookUp<T>(T subject, @Nullable Order order, @Nullable PerpwireException failure) {
  private static final int MOST_REQUESTS = 20;

  /** As many orders as one request takes, or as the spare weight pays for. */
  static int batchSize(OrderAdapter venue, long spareWeight) {
    return Math.max(venue.lookUpsPerRequest(), Math.clamp(spareWeight, 1, MOST_REQUESTS));
  }

  /** Looks them up side by side. One that fails takes nothing from the others. */
  static <T> CompletableFuture<List<LookUp<T>>> each(
      CallContext call,
      OrderAdapter venue,
      List<T> subjects,
      Function<T, OrderAdapter.Wanted> wanted) {
    Iterator<CompletableFuture<Order>> answers =
        venue.getEach(call, subjects.stream().map(wanted).toList()).iterator();
    List<LookUp<T>> results = new ArrayList<>();
    return Futures.forEach(
            subjects,
            subject ->
                Failures.either(
                    answers.next(),
                    order -> results.add(new LookUp<>(subject, order, null)),
                    failure -> results.add(new LookUp<>(subject, null, failure))))
        .thenApply(_ -> results);
  }
}
