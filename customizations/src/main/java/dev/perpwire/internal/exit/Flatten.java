package dev.perpwire.internal.exit;

import dev.perpwire.ExitListener;
import dev.perpwire.FlattenResult;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.value.FlattenResultValue;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cancels every order and closes every position, side by side. The account is flat once the lists
 * of orders, read after the last write, are empty, and then the list of positions is proven to be.
 */
public final class Flatten implements Workflow<FlattenResult> {
  /** Outlasts a one-minute window, and the time in which a lost order may still appear. */
  public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  /** A position can lag the fill that made it. */
  private static final Duration POSITIONS_LAG = Duration.ofMillis(100);

  private final Driver driver;
  private final Progress progress;
  private final LookUps lookUps;
  private final Cancellation cancellation;
  private final Closing closing;
  private final StopsInTheWay inTheWay;
  private final Protection protection;

  /** When the positions can show all that the orders did. */
  private long ordersSettledAt = Driver.NOT_YET;

  private Flatten(Driver driver, Adapter adapter, Progress progress) {
    this.driver = driver;
    this.progress = progress;
    lookUps = new LookUps(driver, adapter);
    cancellation = new Cancellation(driver, adapter, OrderScope.on(null), lookUps);
    closing = new Closing(driver, adapter, lookUps, progress);
    inTheWay = new StopsInTheWay(driver, adapter, cancellation.orders, cancellation.own::takeIn);
    protection = new Protection(driver, cancellation, closing, inTheWay);
  }

  public static CompletableFuture<FlattenResult> run(
      CallContext context, Adapter adapter, Duration timeout, @Nullable ExitListener listener) {
    OwnOrders own = adapter.session().ownOrders();
    return own.withoutOpening(() -> {
      CompletableFuture<Void> placements =
          own.withdraw(
              any -> true, it -> it.effect() == OrderIntent.Effect.PROTECTS, "flatten withdrew it");
      Driver driver = new Driver(context, adapter.session(), Driver.limitOf(timeout));
      Progress progress = new Progress(driver, listener);
      Flatten flatten = new Flatten(driver, adapter, progress);
      driver.await(placements, ended -> flatten.cancellation.placementsEnded(), never -> {});
      return driver.run(flatten, progress);
    });
  }

  @Override
  public void advance() {
    closing.addAllListed();
    closing.update();
    inTheWay.advance(closing.closers());
    if (closing.left().isEmpty()) {
      cancellation.orders.readAfter(closing.lastOrderAt());
    }
    protection.update();
    cancellation.advance(protection);

    boolean isClear = cancellation.isClear() && !closing.isWriting() && !inTheWay.isWriting();
    ordersSettledAt =
        isClear && closing.left().isEmpty()
            ? Math.min(ordersSettledAt, driver.now() + POSITIONS_LAG.toNanos())
            : Driver.NOT_YET;
    closing.advance(
        cancellation.orders.lastNewsAt(),
        ordersSettledAt == Driver.NOT_YET ? protection.proofWantedSince() : ordersSettledAt);

    if (closing.hasTriedEveryPosition()) {
      lookUps.advance();
    }
    progress.canceled(cancellation.orders, lookUps.isIdle());
  }

  @Override
  public boolean isDone() {
    return isFlat() && lookUps.isIdle();
  }

  @Override
  public List<FlattenResult.Problem> problems() {
    return Stream.of(
            closing.problems(), inTheWay.problems(), cancellation.problems(protection).stream())
        .flatMap(problems -> problems)
        .toList();
  }

  @Override
  public FlattenResult result() {
    progress.canceled(cancellation.orders, true);
    return new FlattenResultValue(
        isFlat(),
        closing.left(),
        cancellation.orders.open().stream().map(OpenOrder::order).toList(),
        cancellation.orders.canceled(),
        closing.orders(),
        isFlat() ? List.of() : driver.whyUnfinished(problems()));
  }

  private boolean isFlat() {
    return !closing.isWriting()
        && closing.list.provenSince(ordersSettledAt).filter(Set::isEmpty).isPresent();
  }
}
