package dev.perpwire.internal.exit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.CancelAllResult;
import dev.perpwire.ExitListener;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.OwnContracts;
import dev.perpwire.internal.value.CancelAllResultValue;
import dev.perpwire.internal.value.MissValue;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Cancels the orders of an account or a contract, or those that the caller names. */
public final class CancelAll implements Workflow<CancelAllResult> {
  /**
   * How long it may take.
   *
   * @param restarts whether it starts anew with each order that goes, of those open at first
   */
  public record Limit(Duration span, boolean restarts) {
    private static final Duration LEAST = Duration.ofSeconds(2);

    public static Limit of(Duration timeout) {
      return new Limit(Driver.limitOf(timeout), false);
    }

    /** Suits any number of orders. */
    public static Limit usual(Session session) {
      return new Limit(Durations.max(session.resolveTimeout(), LEAST), true);
    }
  }

  private static final String WITHDRAWN = "cancelAll withdrew it";

  private final Driver driver;
  private final Limit limit;
  private final Progress progress;
  private final LookUps lookUps;
  private final Cancellation cancellation;
  private final Spared spared;
  private int openAtFirst;
  private long goneOfThose;

  private CancelAll(
      Driver driver, Adapter adapter, OrderScope scope, Limit limit, Progress progress) {
    this.driver = driver;
    this.limit = limit;
    this.progress = progress;
    spared = scope.spared();
    lookUps = new LookUps(driver, adapter);
    cancellation = new Cancellation(driver, adapter, scope, lookUps);
  }

  public static CompletableFuture<CancelAllResult> onAccount(
      CallContext context, Adapter adapter, Limit limit, @Nullable ExitListener listener) {
    Driver driver = new Driver(context, adapter.session(), limit.span());
    return run(driver, adapter, OrderScope.on(null), List.of(), limit, listener);
  }

  public static CompletableFuture<CancelAllResult> butProtectiveStops(
      CallContext context, Adapter adapter) {
    Limit limit = Limit.usual(adapter.session());
    Driver driver = new Driver(context, adapter.session(), limit.span());
    return run(
        driver,
        adapter,
        OrderScope.allButProtectiveStops(adapter.orders()),
        List.of(),
        limit,
        null);
  }

  public static CompletableFuture<CancelAllResult> onContract(
      CallContext context,
      Adapter adapter,
      String symbol,
      Limit limit,
      @Nullable ExitListener listener) {
    Listing<?> listing = adapter.listing();
    // A placement that waits for the same list of contracts would otherwise resume first.
    var _ =
        adapter
            .session()
            .ownOrders()
            .withdraw(
                it -> listing.idOf(it.symbol()).equals(listing.idOf(symbol)),
                it -> false,
                WITHDRAWN);
    Driver driver = new Driver(context, adapter.session(), limit.span());
    return OwnContracts.findWithin(context.withRank(Rank.CANCEL), adapter, symbol, limit.span())
        .thenCompose(it -> run(driver, adapter, OrderScope.on(it), List.of(), limit, listener));
  }

  public static CompletableFuture<CancelAllResult> of(
      CallContext context, Adapter adapter, List<Order> orders) {
    if (orders.isEmpty()) {
      return completedFuture(new CancelAllResultValue(List.of(), List.of(), false));
    }
    Limit limit = Limit.usual(adapter.session());
    Driver driver = new Driver(context, adapter.session(), limit.span());
    List<Order> named = orders.stream().map(adapter.listing()::named).toList();
    return adapter
        .session()
        .ownOrders()
        .endings()
        .canceling(
            named.stream().map(Order::id).toList(),
            () -> run(driver, adapter, OrderScope.named(named), named, limit, null));
  }

  private static CompletableFuture<CancelAllResult> run(
      Driver driver,
      Adapter adapter,
      OrderScope scope,
      List<Order> named,
      Limit limit,
      @Nullable ExitListener listener) {
    CompletableFuture<Void> placements =
        adapter
            .session()
            .ownOrders()
            .withdraw(it -> scope.has(it, adapter.listing()), it -> false, WITHDRAWN);
    Progress progress = new Progress(driver, listener);
    CancelAll all = new CancelAll(driver, adapter, scope, limit, progress);
    named.forEach(order -> all.cancellation.orders.add(order, all.cancellation.own.has(order)));
    driver.await(placements, ended -> all.cancellation.placementsEnded(), never -> {});
    return driver.run(all, progress);
  }

  @Override
  public void advance() {
    cancellation.advance(spared);
    lookUps.advance();
    progress.canceled(cancellation.orders, lookUps.isIdle());
    if (limit.restarts() && hasMadeProgress()) {
      driver.restartLimit();
    }
  }

  @Override
  public boolean isDone() {
    return cancellation.isClear() && lookUps.isIdle();
  }

  @Override
  public List<FlattenResult.Problem> problems() {
    return cancellation.problems(spared);
  }

  @Override
  public CancelAllResult result() {
    OpenOrders orders = cancellation.orders;
    if (!cancellation.hasReachedTheVenue()) {
      throw driver.abort().or(orders.lists::failure).orElseGet(Driver::timeUp);
    }
    progress.canceled(orders, true);
    List<CancelAllResult.Miss> missed =
        orders.all().stream()
            .filter(it -> it.isOpen() || (it.wasTried() && it.asCanceled().isEmpty()))
            .<CancelAllResult.Miss>map(it -> new MissValue(it.order(), it.whyNotCanceled()))
            .toList();
    boolean knowsWhatIsLeft =
        orders.open().isEmpty()
            ? cancellation.isClear()
            : orders.lists.wholeSince() != Driver.NEVER
                && cancellation.doubts().findAny().isEmpty();
    return new CancelAllResultValue(
        orders.canceled(), missed, !knowsWhatIsLeft || cancellation.hidesTheContract());
  }

  /** Later orders do not count, as another program may go on placing them for ever. */
  private boolean hasMadeProgress() {
    OpenOrders orders = cancellation.orders;
    if (openAtFirst == 0 || orders.lists.wholeSince() == Driver.NEVER) {
      openAtFirst = orders.all().size();
    }
    long before = goneOfThose;
    long gone =
        orders.all().stream()
            .limit(openAtFirst)
            .filter(it -> it.wasTried() && !it.isOpen())
            .count();
    goneOfThose = Math.max(before, gone);
    return gone > before;
  }
}
