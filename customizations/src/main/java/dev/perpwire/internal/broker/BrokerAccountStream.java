package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Fill;
import dev.perpwire.broker.model.BrokerFill;
import dev.perpwire.broker.model.ListFillsRequest;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.ReportedFill;
import dev.perpwire.internal.trading.TimeRange;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The live account on the broker family, where only REST gives a fill its id. */
public final class BrokerAccountStream implements AccountStreamAdapter {
  /** Nearly every reading ends within it. Later pages are as large as the venue allows. */
  private static final int FIRST_PAGE = 100;

  /** Fills are listed by id, which may be a little out of the order of their times. */
  private static final Duration DISORDER = Duration.ofMinutes(1);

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

  /** The fills on all contracts, from the newest back to a little before the range. */
  public static PageSource<Fill> fillsBackTo(Session session, TimeRange range) {
    Instant earliest = Instant.ofEpochMilli(range.fromMillis()).minus(DISORDER);
    return Pages.takeWhile(
        Pages.map(polled(session).fillsSince(earliest.toEpochMilli()), ReportedFill::fill),
        fill -> TimeRange.isSince(fill.time(), earliest));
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

  /** The list has no time filter, so its reader must stop by itself. */
  @Override
  public PageSource<ReportedFill> fillsSince(long millis) {
    return pageOf(ListFillsRequest.builder().limit(FIRST_PAGE).build());
  }

  /** The highest id first. */
  private PageSource<ReportedFill> pageOf(ListFillsRequest request) {
    return context ->
        session
            .pages(request, BrokerFill.class)
            .fetch(context)
            .thenApply(page -> {
              List<ReportedFill> fills =
                  page.items().stream()
                      .sorted(Comparator.comparing(row -> new BigInteger(row.tradeId()).negate()))
                      .map(BrokerAccountStream::fill)
                      .toList();
              return new PageSource.Page<>(fills, after(fills, page.next()));
            });
  }

  private @Nullable PageSource<ReportedFill> after(
      List<ReportedFill> fills, @Nullable PageSource<BrokerFill> next) {
    if (next instanceof PageSource.Cut<BrokerFill>(String reason)) {
      return new PageSource.Cut<>(reason);
    }
    return fills.isEmpty()
        ? null
        : pageOf(ListFillsRequest.builder().fromId(fills.getLast().fill().id()).build());
  }

  private static ReportedFill fill(BrokerFill row) {
    Fill fill = BrokerOrders.fill(row, required(row.symbol(), "a fill's symbol"));
    return ReportedFill.of(fill, /* stands= */ true, /* isBooked= */ true);
  }
}
