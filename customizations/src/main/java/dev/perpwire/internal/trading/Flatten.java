package dev.perpwire.internal.trading;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.CancelAllResult;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.RejectedException;
import dev.perpwire.Side;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.value.FlattenResultValue;
import dev.perpwire.internal.value.ProblemValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Closes positions in rounds: cancel, read the positions, close them. It is flat only after a round
 * that found nothing to do.
 */
public final class Flatten {
  /** Outlasts a one-minute window, and the time in which a lost order may still appear. */
  public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  /** Even a failure that looks final may be one garbled reply, or one page from a gateway. */
  private static final int MAX_HOPELESS_ROUNDS = 5;

  private record Key(String contractId, PositionSide side, Optional<String> id) {}

  private final CallContext context;
  private final Adapter adapter;
  private final Polling polling;

  /** Null when just one position is to go. */
  private final @Nullable CancelAll cancelAll;

  private final @Nullable Position only;
  private final Map<Key, PositionCloser> closers = new LinkedHashMap<>();
  private final List<Order> canceledForOne = new ArrayList<>();
  private List<Position> positions = List.of();
  private @Nullable PerpwireException unread;

  private boolean flat;
  private boolean wasQuiet;
  private int hopelessRounds;

  private Flatten(CallContext caller, Adapter adapter, Duration timeout, @Nullable Position only) {
    context = caller.withRank(Rank.CANCEL);
    this.adapter = adapter;
    this.only = only;
    polling = new Polling(context, timeout);
    cancelAll = only == null ? new CancelAll(caller, adapter, OrderScope.ACCOUNT, "flatten") : null;
  }

  public static CompletableFuture<FlattenResult> account(
      CallContext context, Adapter adapter, Duration timeout) {
    return adapter
        .session()
        .ownOrders()
        .withoutOpening(() -> new Flatten(context, adapter, timeout, null).run());
  }

  public static CompletableFuture<FlattenResult> position(
      CallContext context, Adapter adapter, Position position) {
    return new Flatten(context, adapter, DEFAULT_TIMEOUT, position).run();
  }

  private CompletableFuture<FlattenResult> run() {
    return adapter
        .session()
        .readyToSign(context)
        .thenCompose(ready -> Futures.repeat(this::round))
        .thenCompose(done -> flat || context.isAborted() ? Futures.done() : lastLook())
        .thenCompose(done -> cancelAll == null ? completedFuture(null) : cancelAll.finish())
        .thenApply(this::result);
  }

  /** The time is up or nothing more can be done. Orders come first: they can become positions. */
  private CompletableFuture<Void> lastLook() {
    return (cancelAll == null ? Futures.done() : cancelAll.read())
        .thenCompose(done -> read(true))
        .thenRun(
            () ->
                flat =
                    unread == null
                        && positions.isEmpty()
                        && (cancelAll == null
                            || (cancelAll.left().isEmpty() && cancelAll.doubts().isEmpty())));
  }

  private CompletableFuture<Boolean> round() {
    return cancel()
        .thenCompose(
            orders -> {
              // A position can lag the fill that made it, so one quiet round is not enough.
              boolean quiet = orders == CancelAll.Round.CLEAR;
              boolean conclusive = quiet && (wasQuiet || only != null);
              wasQuiet = quiet;
              return read(conclusive).thenCompose(seen -> act(orders, seen, conclusive));
            });
  }

  /** Resting closing orders tie a position up, so they must be seen to be gone, if they will go. */
  private CompletableFuture<CancelAll.Round> cancel() {
    if (cancelAll == null) {
      return releaseTheOne().thenApply(done -> CancelAll.Round.CLEAR);
    }
    return cancelAll
        .round()
        .thenCompose(
            round ->
                round == CancelAll.Round.ADVANCED ? cancelAll.round() : completedFuture(round));
  }

  private CompletableFuture<Boolean> act(
      CancelAll.Round orders, List<Position> seen, boolean conclusive) {
    if (conclusive && positions.isEmpty() && unread == null) {
      flat = true;
      return completedFuture(false);
    }
    boolean ordersSettled = orders == CancelAll.Round.CLEAR || orders == CancelAll.Round.STUCK;
    List<Position> closable = seen.stream().filter(it -> !closer(it).isGivenUp()).toList();
    boolean hopeless =
        closable.isEmpty()
            && ordersSettled
            && (unread != null
                ? !Failures.mayPass(unread)
                : orders == CancelAll.Round.STUCK || !positions.isEmpty());
    hopelessRounds = hopeless ? hopelessRounds + 1 : 0;
    if (hopelessRounds == MAX_HOPELESS_ROUNDS || context.isAborted()) {
      return completedFuture(false);
    }

    // Side by side, so that one contract's trouble does not hold up the others.
    List<CompletableFuture<Void>> closing =
        closable.stream()
            .map(it -> closer(it).close(context.concurrent(), it, !ordersSettled))
            .toList();
    return context
        .join(CompletableFuture.allOf(closing.toArray(CompletableFuture<?>[]::new)))
        .thenCompose(done -> polling.pause());
  }

  /** Gives what this very reading saw: if the list breaks off, the positions before that. */
  private CompletableFuture<List<Position>> read(boolean crossCheck) {
    List<Position> seen = new ArrayList<>();

    CompletableFuture<Void> all =
        Pages.scan(context, adapter.account().positions(), seen::add)
            .thenCompose(
                done ->
                    crossCheck && only == null && seen.isEmpty()
                        ? adapter.account().confirmNoPositions(context)
                        : Futures.done());
    return Failures.either(all, done -> unread = null, failure -> unread = failure)
        .thenApply(
            done -> {
              seen.removeIf(position -> only != null && !key(position).equals(key(only)));
              if (unread == null || !seen.isEmpty()) {
                positions = List.copyOf(seen);
              }
              Map<Key, BigDecimal> held = new LinkedHashMap<>();
              if (unread == null) {
                closers.keySet().forEach(key -> held.put(key, BigDecimal.ZERO));
              }
              seen.forEach(position -> held.put(key(position), position.quantity()));
              held.forEach((key, quantity) -> closer(key).noteQuantity(quantity));
              return seen;
            });
  }

  /** After a refusal, cancels the resting orders that have a claim on the one position. */
  private CompletableFuture<Void> releaseTheOne() {
    Position position = requireNonNull(only);
    if (closer(position).failure().filter(it -> !Failures.mayPass(it)).isEmpty()) {
      return Futures.done();
    }
    Side closing = position.side() == PositionSide.LONG ? Side.SELL : Side.BUY;
    PageSource<Order> claims =
        Pages.filter(
            adapter.orders().open(adapter.listing().used(position.symbol())),
            order ->
                order.reduceOnly().orElse(false)
                    && order.side().equals(Optional.of(closing))
                    && order.triggerPrice().isEmpty());
    return Failures.either(
        Pages.toList(context, claims).thenCompose(all -> CancelAll.of(context, adapter, all)),
        result -> canceledForOne.addAll(result.canceled()),
        unreleased -> {}); // The next order's refusal will say that it is still tied up.
  }

  private FlattenResult result(@Nullable CancelAllResult cancellation) {
    List<FlattenResult.Problem> problems = new ArrayList<>();
    if (!flat) {
      for (Position position : positions) {
        PerpwireException reason = closer(position).failure().orElseGet(Flatten::notFilled);
        problems.add(new ProblemValue(Optional.of(position.symbol()), reason));
      }
      List<PerpwireException> general = new ArrayList<>();
      Optional.ofNullable(unread).ifPresent(general::add);
      if (cancelAll != null && cancellation != null) {
        cancellation.missed().stream()
            .filter(miss -> !(miss.reason() instanceof OrderClosedException))
            .forEach(
                it ->
                    problems.add(new ProblemValue(Optional.of(it.order().symbol()), it.reason())));
        general.addAll(cancelAll.doubts());
      }
      if (context.isAborted()) {
        general.add(context.aborted());
      }
      general.forEach(reason -> problems.add(new ProblemValue(Optional.empty(), reason)));
    }
    return new FlattenResultValue(
        flat,
        positions,
        cancelAll == null ? List.of() : cancelAll.left(),
        cancellation == null ? List.copyOf(canceledForOne) : cancellation.canceled(),
        closers.values().stream().flatMap(closer -> closer.orders().stream()).toList(),
        List.copyOf(problems));
  }

  private PositionCloser closer(Position position) {
    return closer(key(position));
  }

  private PositionCloser closer(Key key) {
    return closers.computeIfAbsent(key, absent -> new PositionCloser(adapter));
  }

  private Key key(Position position) {
    return new Key(adapter.listing().used(position.symbol()).id(), position.side(), position.id());
  }

  private static PerpwireException notFilled() {
    return new RejectedException(Failure.of("The closing orders have not closed the position"));
  }
}
