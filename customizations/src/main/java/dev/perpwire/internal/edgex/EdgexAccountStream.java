package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.required;
import static java.util.Objects.requireNonNull;

import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.Fill;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.edgex.model.EdgexAccountEvent;
import dev.perpwire.edgex.model.EdgexAccountEventType;
import dev.perpwire.edgex.model.EdgexAccountRecords;
import dev.perpwire.edgex.model.EdgexFill;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.EdgexPosition;
import dev.perpwire.edgex.model.ListFillsRequest;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.BaseQuantities;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.ReportedFill;
import dev.perpwire.internal.trading.ReportedOrder;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The live account on edgeX, whose pushes hold the REST records but no valuations. */
final class EdgexAccountStream implements AccountStreamAdapter, AccountStreamAdapter.Pushes {
  private final Session session;
  private final Listing<ListedContract> listing;

  EdgexAccountStream(Session session, Listing<ListedContract> listing) {
    this.session = session;
    this.listing = listing;
  }

  @Override
  public @Nullable String owner() {
    return session.settings().keys() instanceof EdgexKeys keys ? keys.accountId : null;
  }

  /** The filter is on when a fill was recorded, which is never before its match. */
  @Override
  public PageSource<ReportedFill> fillsSince(long millis) {
    ListFillsRequest request = ListFillsRequest.builder().createdFrom(Math.max(1, millis)).build();
    return Pages.map(
        Pages.preparing(
            session.pages(request, EdgexFill.class),
            (context, rows) ->
                listing.learn(context, rows.stream().map(EdgexAccountStream::contractOf).toList())),
        this::fill);
  }

  @Override
  public Optional<Pushes> pushes() {
    return Optional.of(this);
  }

  @Override
  public Feed<AccountPush> open(FeedListener<AccountPush> listener) {
    EdgexSockets sockets = EdgexSockets.of(session);
    return sockets
        .feeds()
        .open(sockets.account(), "the account", it -> List.of(push(it.content())), listener);
  }

  @Override
  public void reconnect(PerpwireException cause) {
    EdgexSockets.of(session).account().reconnect(cause);
  }

  @Override
  public boolean coverStops() {
    return true;
  }

  private AccountPush push(EdgexAccountEvent event) {
    if (EdgexAccountEventType.SNAPSHOT.equals(event.event())) {
      // The load that follows each connection reads all this and more.
      return AccountPush.asking(Set.of());
    }
    EdgexAccountRecords data = event.data();
    List<EdgexFill> fills =
        data.orderFillTransaction().stream().map(it -> completed(it, data.order())).toList();
    boolean named =
        Stream.of(
                data.order().stream().map(it -> required(it.contractId(), "an order's contract")),
                fills.stream().map(EdgexAccountStream::contractOf),
                data.position().stream()
                    .map(it -> required(it.contractId(), "a position's contract")))
            .flatMap(ids -> ids)
            .allMatch(id -> listing.peek(id) != null);
    if (!named) {
      // A contract has been listed since the names were read. REST replies bring new names.
      return AccountPush.asking(EnumSet.allOf(AccountPart.class));
    }
    return new AccountPush(
        data.order().stream().map(this::order).toList(),
        fills.stream().map(this::fill).toList(),
        data.position().stream().flatMap(this::sides).toList(),
        List.of(),
        Set.of(AccountPart.BALANCES),
        new AccountPush.Stamp(event.version(), event.time()));
  }

  /** A pushed fill may leave its contract and side to its order in the same push. */
  private static EdgexFill completed(EdgexFill fill, List<EdgexOrder> orders) {
    if (fill.contractId() != null && fill.orderSide() != null) {
      return fill;
    }
    return orders.stream()
        .filter(order -> order.id().equals(fill.orderId()))
        .findFirst()
        .map(order ->
            fill.toBuilder().contractId(order.contractId()).orderSide(order.side()).build())
        .orElse(fill);
  }

  private ReportedOrder order(EdgexOrder row) {
    String contractId = requireNonNull(row.contractId());
    return new ReportedOrder(EdgexOrders.order(row, contractId, listing.symbolOf(contractId)), row);
  }

  private ReportedFill fill(EdgexFill row) {
    Fill fill = EdgexOrders.fill(row, listing.used(contractOf(row)));
    return ReportedFill.of(fill, EdgexOrders.stands(row), EdgexOrders.isBooked(row));
  }

  /** A contract has one net position, so a record also says that the other side is flat. */
  private Stream<Position> sides(EdgexPosition row) {
    String contractId = requireNonNull(row.contractId());
    BigDecimal size = required(row.openSize(), "a position's size");
    Optional<BigDecimal> entryPrice = EdgexOrders.mean(row.openValue(), size).map(BigDecimal::abs);
    return Stream.of(PositionSide.LONG, PositionSide.SHORT)
        .map(side ->
            PositionValue.builder()
                .contractId(contractId)
                .symbol(listing.symbolOf(contractId))
                .side(side)
                .quantity((side == PositionSide.LONG ? size : size.negate()).max(BigDecimal.ZERO))
                .entryPrice(entryPrice)
                .build())
        .map(position -> BaseQuantities.added(listing, position));
  }

  private static String contractOf(EdgexFill row) {
    return required(row.contractId(), "a fill's contract");
  }
}
