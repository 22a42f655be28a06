package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Balance;
import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.broker.model.BalanceEvent;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderSide;
import dev.perpwire.broker.model.BrokerOrderType;
import dev.perpwire.broker.model.BrokerTimeInForce;
import dev.perpwire.broker.model.FillEvent;
import dev.perpwire.broker.model.OrderEvent;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.broker.model.PositionEvent;
import dev.perpwire.broker.model.StreamBalance;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.BaseQuantities;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.ReportedOrder;
import dev.perpwire.internal.value.BalanceValue;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates the family's user stream. */
final class BrokerPushes implements AccountStreamAdapter.Pushes {
  /** The engine's reciprocals have 18 decimals, and digits past these would be their noise. */
  private static final MathContext INVERSE_MEAN = new MathContext(12);

  private final Session session;
  private final Listing<?> listing;
  private final MarketOrderIds marketOrders;

  BrokerPushes(Session session, Listing<?> listing) {
    this.session = session;
    this.listing = listing;
    marketOrders = MarketOrderIds.of(session);
  }

  @Override
  public Feed<AccountPush> open(FeedListener<AccountPush> listener) {
    BrokerSockets sockets = BrokerSockets.of(session);
    return sockets.feeds().open(sockets.user(), "the account", it -> List.of(push(it)), listener);
  }

  @Override
  public void reconnect(PerpwireException cause) {
    BrokerSockets.of(session).user().reconnect(cause);
  }

  @Override
  public boolean coverStops() {
    return false;
  }

  private AccountPush push(List<Object> events) {
    List<ReportedOrder> orders = new ArrayList<>();
    List<Position> positions = new ArrayList<>();
    List<Balance> balances = new ArrayList<>();
    Set<AccountPart> toRead = EnumSet.noneOf(AccountPart.class);
    Long millis = null;
    for (Object event : events) {
      if (event instanceof OrderEvent report) {
        BrokerOrder model = model(report);
        Order order = BrokerOrders.order(model, report.symbol(), OrderKind.LIMIT);
        orders.add(new ReportedOrder(order, model));
      } else if (event instanceof FillEvent ticket && listing.peek(ticket.symbol()) != null) {
        toRead.add(AccountPart.FILLS); // A symbol that is no contract's is a spot pair.
      } else if (event instanceof PositionEvent position) {
        positions.add(BaseQuantities.added(listing, position(position)));
        millis = position.eventTime();
      } else if (event instanceof BalanceEvent change) {
        change.balances().forEach(balance -> balances.add(balance(balance)));
        millis = change.eventTime();
      }
    }
    return new AccountPush(
        orders, List.of(), positions, balances, toRead, new AccountPush.Stamp(null, millis));
  }

  private BrokerOrder model(OrderEvent event) {
    BrokerOrderType type = event.orderType();
    boolean isMarket =
        (type != null && type.value().startsWith("MARKET"))
            || (!BrokerTimeInForce.GTC.equals(event.timeInForce())
                && marketOrders.contains(event.clientOrderId()));
    return BrokerOrder.builder()
        .orderId(event.orderId())
        .clientOrderId(event.clientOrderId())
        .symbol(event.symbol())
        .time(event.createdTime())
        .updateTime(event.eventTime())
        .side(side(event))
        .orderType(isMarket ? BrokerOrderType.MARKET : type)
        .timeInForce(event.timeInForce())
        .status(event.status())
        .price(event.price())
        .leverage(event.leverage())
        .origQty(event.quantity())
        .executedQty(event.executedQuantity())
        .avgPrice(averagePrice(event))
        .isPostOnly(event.postOnly())
        .build();
  }

  private static @Nullable BrokerOrderSide side(OrderEvent event) {
    String effect = optional(event.closing()).map(it -> it ? "_CLOSE" : "_OPEN").orElse("");
    return optional(BrokerOrders.side(event.side()))
        .map(side -> BrokerOrderSide.of(side + effect))
        .orElse(null);
  }

  /**
   * The executed amount sums price times quantity in the engine's prices, which on an inverse
   * contract are reciprocals. Its unit is a guess: a mean far from the last fill's price is left
   * out.
   */
  private @Nullable BigDecimal averagePrice(OrderEvent event) {
    BigDecimal filled = nonZero(event.executedQuantity()).orElse(null);
    BigDecimal last = nonZero(event.lastPrice()).orElse(null);
    if (filled == null || last == null) {
      return null;
    }
    if (nonZero(event.lastQuantity()).filter(it -> it.compareTo(filled) == 0).isPresent()) {
      return last;
    }
    BigDecimal amount = nonZero(event.executedAmount()).orElse(null);
    Boolean inverse = listing.used(event.symbol()).inverse().orElse(null);
    if (amount == null || inverse == null) {
      return null;
    }
    BigDecimal mean =
        inverse
            ? plain(filled.divide(amount, INVERSE_MEAN))
            : amount.divide(filled, MathContext.DECIMAL64);
    return mean.subtract(last).abs().compareTo(last.movePointLeft(1)) < 0 ? mean : null;
  }

  private static BigDecimal plain(BigDecimal rounded) {
    return rounded.setScale(Math.max(0, rounded.stripTrailingZeros().scale()));
  }

  private static Position position(PositionEvent event) {
    return PositionValue.builder()
        .contractId(event.symbol())
        .symbol(event.symbol())
        .side(required(Reported.named(PositionSide.class, event.side()), "a position's side"))
        .quantity(event.quantity().abs())
        .entryPrice(nonZero(event.averagePrice()))
        .liquidationPrice(nonZero(event.liquidationPrice()))
        .margin(optional(event.margin()))
        .build();
  }

  private static Balance balance(StreamBalance balance) {
    Optional<BigDecimal> free = optional(balance.free());
    Optional<BigDecimal> total = free.flatMap(it -> optional(balance.locked()).map(it::add));
    return new BalanceValue(balance.asset(), total, free, /* equity= */ Optional.empty());
  }
}
