package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.required;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.broker.model.BrokerFill;
import dev.perpwire.broker.model.ListFillsRequest;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.ReportedFill;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The live account on the broker family, where only REST gives a fill its id. */
public final class BrokerAccountStream implements AccountStreamAdapter {
  /** Nearly every reading ends within it. Later pages are as large as the venue allows. */
  private static final int FIRST_PAGE = 100;

  private final Session session;
  private final Optional<Pushes> pushes;

  private BrokerAccountStream(Session session, Optional<Pushes> pushes) {
    this.session = session;
    this.pushes = pushes;
  }

  public static BrokerAccountStream polled(Session session) {
    return new BrokerAccountStream(session, Optional.empty());
  }

  static BrokerAccountStream pushed(Session session, Listing<?> listing) {
    return new BrokerAccountStream(session, Optional.of(new BrokerPushes(session, listing)));
  }

  /** No call names the account, so its key stands for it. */
  @Override
  public @Nullable String owner() {
    return session.settings().keys() instanceof BrokerKeys keys ? keys.apiKey : null;
  }

  @Override
  public Optional<Pushes> pushes() {
    return pushes;
  }

  /** The list has no time filter and runs by id, so one old fill in a page does not end it. */
  @Override
  public CompletableFuture<List<ReportedFill>> fillsSince(CallContext context, long millis) {
    List<ReportedFill> fills = new ArrayList<>();
    return Futures.repeat(() ->
            page(context, fills.isEmpty() ? null : fills.get(fills.size() - 1))
                .thenApply(
                    page -> fills.addAll(page) && page.get(page.size() - 1).millis() >= millis))
        .thenApply(done -> fills);
  }

  /** The highest id first. */
  private CompletableFuture<List<ReportedFill>> page(
      CallContext context, @Nullable ReportedFill below) {
    ListFillsRequest.Builder request =
        below == null
            ? ListFillsRequest.builder().limit(FIRST_PAGE)
            : ListFillsRequest.builder().fromId(below.fill().id());
    return session
        .pages(request.build(), BrokerFill.class)
        .fetch(context)
        .thenCompose(page ->
            page.next() instanceof PageSource.Cut<BrokerFill> cut
                ? cut.fetch(context)
                : completedFuture(page))
        .thenApply(page ->
            page.items().stream()
                .sorted(Comparator.comparing(row -> new BigInteger(row.tradeId()).negate()))
                .map(row -> BrokerOrders.fill(row, required(row.symbol(), "a fill's symbol")))
                .map(fill -> ReportedFill.of(fill, /* stands= */ true))
                .toList());
  }
}
