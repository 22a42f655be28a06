package dev.perpwire.internal.session;

import com.google.gson.JsonObject;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.OrderTrail;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The way of every order, from {@code Exchange} or from a typed client:
 *
 * <ol>
 *   <li>{@link #admit} gives it a rank and a deadline, makes it known to cancel-all, and holds it
 *       against the risk limits. At its end, the listener hears of it.
 *   <li>{@code OrderPlacer} checks and prepares it, unless it came from a typed client.
 *   <li>The dialect's placement spells it, and on edgeX signs its terms.
 *   <li>{@link #sendOnce} hands it to {@link Session}'s stages, and looks for it if no answer
 *       comes.
 * </ol>
 */
public final class Placements {
  /** How a dialect recognises an order that it has sent. */
  public record Search<M, R>(
      String clientOrderId,
      Function<CallContext, CompletableFuture<LookupResult<R>>> lookUp,
      Class<M> pushedModel,
      Function<M, LookupResult<R>> identifyPushed,
      Function<R, String> orderId) {}

  /** What placing an order weighs on every venue. */
  public static final int ORDER_WEIGHT = 1;

  private final Session session;
  private final ClientOrderIds ids;
  private volatile OrderGate gate = OrderGate.OPEN;

  Placements(Session session, RandomGenerator random) {
    this.session = session;
    ids = new ClientOrderIds(random);
  }

  public void guardWith(OrderGate gate) {
    this.gate = gate;
  }

  /** The caller's id, or a new one if there is none. */
  public String clientOrderId(@Nullable String chosen) {
    return chosen == null ? ids.next() : chosen;
  }

  /**
   * Runs the later steps of an order, once.
   *
   * @param check throws for what is wrong with the order on its face
   * @param liveId gives the order id in a reply, or null if the order is over already
   */
  public <R> CompletableFuture<R> admit(
      CallContext caller,
      OrderIntent intent,
      Runnable check,
      Function<CallContext, CompletableFuture<R>> laterSteps,
      Function<R, @Nullable String> liveId) {
    return follow(
        caller,
        intent,
        context -> {
          check.run();
          Function<CallContext, CompletableFuture<R>> steps =
              own -> gate.pass(own, intent, () -> laterSteps.apply(own), liveId);
          // Else the orders that it is to pass would spend the window during its reads. A replace
          // pays ahead by itself.
          return intent.rank() == Rank.URGENT && intent.terms().replaces() == null
              ? session.prepaying(
                  context, ORDER_WEIGHT, paid -> steps.apply(context.withPrepaid(paid)))
              : steps.apply(context);
        },
        liveId);
  }

  /** {@link #admit} for steps that pass the {@link #gate} themselves, when their time has come. */
  public <R> CompletableFuture<R> follow(
      CallContext caller,
      OrderIntent intent,
      Function<CallContext, CompletableFuture<R>> steps,
      Function<R, @Nullable String> liveId) {
    Settings settings = session.settings();
    OrderTrail trail = new OrderTrail();
    boolean opens = intent.effect() == OrderIntent.Effect.OPENS;
    CallContext context =
        caller
            .withRank(intent.rank())
            .withSendDeadline(opens ? settings.openingTimeout() : settings.closingTimeout())
            .withTrail(trail);
    Optional<OrderReport> report =
        Optional.ofNullable(settings.listener())
            .map(it ->
                new OrderReport(
                    it, intent, trail, settings.platform().clock().instant(), caller.nanoTime()));
    return session
        .ownOrders()
        .track(
            context,
            intent,
            () -> {
              ClientOrderIds.check(intent.clientOrderId());
              return steps.apply(context);
            },
            liveId)
        .whenComplete((_, failure) ->
            report.ifPresent(
                it -> it.tell(context, failure == null ? null : Futures.unwrap(failure))));
  }

  public OrderGate gate() {
    return gate;
  }

  /** Sends an admitted order. A look-up or a live account's push stands in for a lost answer. */
  public <M, R> CompletableFuture<R> sendOnce(
      CallContext context, ApiRequest<R> order, JsonObject derived, Search<M, R> search) {
    CompletableFuture<R> sent =
        noted(context, session.sendAsIs(context, order, derived), search, /* wasFound= */ false);
    return context.looksUp()
        ? Futures.catching(
            sent,
            OutcomeUnknownException.class,
            open ->
                noted(
                    context,
                    find(context.withoutSendDeadline(), open, search),
                    search,
                    /* wasFound= */ true))
        : sent;
  }

  private static <R> CompletableFuture<R> noted(
      CallContext context, CompletableFuture<R> answer, Search<?, R> search, boolean wasFound) {
    return answer.thenApply(reply -> {
      context.trail().ifPresent(it -> it.accepted(search.orderId().apply(reply), wasFound));
      return reply;
    });
  }

  private <M, R> CompletableFuture<R> find(
      CallContext context, OutcomeUnknownException open, Search<M, R> search) {
    String id = search.clientOrderId();
    Duration limit = session.resolveTimeout();
    Optional<CompletableFuture<Object>> push = session.ownOrders().pushOf(id);
    if (push.isEmpty()) {
      return new OutcomeResolver<>(context, limit, search.lookUp()).settle(open, id);
    }
    CompletableFuture<LookupResult<R>> pushed =
        push.get().thenApply(search.pushedModel()::cast).thenApply(search.identifyPushed());
    return context.join(
        new OutcomeResolver<>(context.concurrent(), limit, search.lookUp())
            .settle(open, id, pushed));
  }
}
