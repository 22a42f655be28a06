package dev.perpwire.internal.exit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.Holding;
import dev.perpwire.internal.trading.OwnContracts;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.FlattenResultValue;
import dev.perpwire.internal.value.PositionValue;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Closes one position. It cancels only the orders that tie that position up. */
public final class ClosePosition implements Workflow<FlattenResult> {
  private final Driver driver;
  private final Progress progress;
  private final LookUps lookUps;
  private final Closing closing;
  private final PositionCloser closer;
  private final OpenOrders claims;
  private final StopsInTheWay inTheWay;

  private ClosePosition(Driver driver, Adapter adapter, Position position) {
    this.driver = driver;
    progress = new Progress(driver, null);
    lookUps = new LookUps(driver, adapter);
    closing = new Closing(driver, adapter, lookUps, progress);
    closer = closing.add(Holding.of(position, null));

    claims =
        new OpenOrders(
            driver,
            adapter,
            adapter.listing().used(Contracts.idOf(position)),
            closer.key::isReducedBy,
            order -> {});
    inTheWay = new StopsInTheWay(driver, adapter, claims, () -> {});
  }

  public static CompletableFuture<FlattenResult> run(
      CallContext context, Adapter adapter, Position position) {
    Driver driver = new Driver(context, adapter.session(), Flatten.DEFAULT_TIMEOUT);
    // A position of the caller's own making has no id, and its name would match none in a list.
    CompletableFuture<Position> identified =
        adapter.orders().couldName(Contracts.idOf(position))
            ? completedFuture(position)
            : OwnContracts.findWithin(
                    context.withRank(Rank.CLOSE),
                    adapter,
                    position.symbol(),
                    Flatten.DEFAULT_TIMEOUT)
                .thenApply(
                    contract -> PositionValue.on(contract.id(), contract.symbol(), position));
    return identified
        .thenApply(it -> new ClosePosition(driver, adapter, it))
        .thenCompose(workflow -> driver.run(workflow, workflow.progress));
  }

  @Override
  public void advance() {
    closing.update();
    inTheWay.advance(closing.closers());
    closing.advance(claims.lastNewsAt(), Driver.NEVER);
    if (mayBeTiedUp()) {
      claims.cancel(this::isToGo);
      claims.read();
    }
    if (closing.hasTriedEveryPosition()) {
      lookUps.advance();
    }
  }

  @Override
  public boolean isDone() {
    return closer.isGone() && !claims.isWriting() && !inTheWay.isWriting() && lookUps.isIdle();
  }

  @Override
  public List<FlattenResult.Problem> problems() {
    return Stream.of(closing.problems(), inTheWay.problems(), claims.problems(this::isToGo))
        .flatMap(problems -> problems)
        .toList();
  }

  @Override
  public FlattenResult result() {
    boolean isFlat = closer.isGone();
    return new FlattenResultValue(
        isFlat,
        closing.left(),
        List.of(),
        claims.canceled(),
        closing.orders(),
        isFlat ? List.of() : driver.whyUnfinished(problems()));
  }

  /** We do not know every code for that, so a refusal of every form of order counts too. */
  private boolean mayBeTiedUp() {
    return closer.isTiedUp()
        || (closer.isInTheLastReading()
            && closer.keepsFailing()
            && closer.wasRefusedSince(Driver.NEVER)
            && closer.tries.failure().filter(it -> !Failures.mayPass(it)).isPresent());
  }

  private boolean isToGo(Order order) {
    return inTheWay.isProtective(order) ? inTheWay.isToGo(order) : !closer.isItsOwn(order);
  }
}
