package dev.perpwire.internal.session;

import com.google.gson.JsonObject;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The way of every order, from {@code Exchange} or from a typed client:
 *
 * <ol>
 *   <li>{@link #admit} gives it a rank and a deadline, makes it known to cancel-all, and holds it
 *       against the risk limits.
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
      Function<M, LookupResult<R>> identifyPushed) {}

  private final Session session;
  private final ClientOrderIds ids;
  private volatile @Nullable OrderGate gate;

  Placements(Session session, RandomGenerator random) {
    this.session = session;
    ids = new ClientOrderIds(random);
  }

  public void guardWith(OrderGate gate) {
    this.gate = gate;
  }

  /** The caller's id, or a new one if there is none. */
  public String clientOrderId(@Nullable String chosen) {
    return ids.orNew(chosen);
  }

  /**
   * Runs the later steps of an order, once.
   *
   * @param liveId gives the order id in a reply, or null if the order is over already
   */
  public <R> CompletableFuture<R> admit(
      CallContext caller,
      OrderIntent intent,
      Supplier<OrderTerms> terms,
      Function<CallContext, CompletableFuture<R>> laterSteps,
      Function<R, @Nullable String> liveId) {
    Settings settings = session.settings();
    CallContext context =
        intent.effect() == OrderIntent.Effect.OPENS
            ? caller.withRank(Rank.ORDER).withSendDeadline(settings.openingTimeout())
            : caller.withRank(Rank.CLOSE).withSendDeadline(settings.closingTimeout());
    Supplier<CompletableFuture<R>> send = () -> laterSteps.apply(context);
    OrderGate limits = gate;
    return session
        .ownOrders()
        .track(
            context,
            intent,
            limits == null ? send : () -> limits.pass(context, intent, terms.get(), send, liveId),
            liveId);
  }

  /** Sends an admitted order. A look-up or a live account's push stands in for a lost answer. */
  public <M, R> CompletableFuture<R> sendOnce(
      CallContext context, ApiRequest<R> order, JsonObject derived, Search<M, R> search) {
    CompletableFuture<R> sent = session.sendAsIs(context, order, derived);
    return context.looksUp()
        ? Futures.catching(
            sent,
            OutcomeUnknownException.class,
            open -> find(context.withoutSendDeadline(), open, search))
        : sent;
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
