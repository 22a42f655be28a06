package dev.perpwire.sandbox.internal.broker;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Position;
import dev.perpwire.sandbox.internal.engine.Preferences;
import dev.perpwire.sandbox.internal.engine.Terms;
import dev.perpwire.sandbox.internal.engine.Trigger;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/** Reads one placement request, in any of the platform's four spellings, and books the order. */
final class Placement {
  static final String[] HEDGE_SIDES = {"BUY_OPEN", "SELL_OPEN", "BUY_CLOSE", "SELL_CLOSE"};

  private static final int MAX_CLIENT_ID_LENGTH = 255;

  private static final BigDecimal MARKET_BAND = new BigDecimal("0.03");

  private final Book book;
  private final Parameters sent;
  private final long now;
  private String side = "";
  private boolean stop;
  private String priceType = "INPUT";
  private String timeInForce = "GTC";
  private boolean postOnly;
  private boolean reduceOnly;
  private long positionIndex;

  Placement(Book book, Call call) {
    this.book = book;
    sent = call.parameters();
    now = call.now();
  }

  Order bhex() {
    return version1(sent.text("clientOrderId"));
  }

  Order aceVersion1() {
    return version1(clientIdOrMadeUp());
  }

  Order aceVersion2() {
    Contract contract = book.contract(sent.text("symbol"));
    readSide(contract);
    stop = isStop("orderType");
    priceType = choice("priceType", BrokerError.BAD_PRICE_TYPE, "INPUT", "MARKET");
    timeInForce = choice("timeInForce", BrokerError.BAD_TIME_IN_FORCE, "GTC", "IOC", "FOK");
    postOnly = sent.flag("isPostOnly");
    reduceOnly = sent.flag("isReduceOnly");
    if (reduceOnly && side.endsWith("_OPEN")) {
      throw BrokerError.UNSUPPORTED_COMBINATION.refusal("An opening order cannot be reduce-only");
    }
    return place(contract, clientIdOrMadeUp(), book.preferences(contract).leverage(isBuy()));
  }

  Order doex() {
    Contract contract = book.contract(sent.text("symbol_id"));
    readSide(contract);
    sent.oneOf("type", BrokerError.BAD_ORDER_TYPE, "LIMIT");
    priceType =
        choice(
            "price_type",
            BrokerError.BAD_PRICE_TYPE,
            "INPUT",
            "OPPONENT",
            "QUEUE",
            "OVER",
            "MARKET_PRICE");
    timeInForce =
        choice("time_in_force", BrokerError.BAD_TIME_IN_FORCE, "GTC", "IOC", "FOK", "MAKER");
    postOnly = timeInForce.equals("MAKER");
    sent.oneOf("is_long", BrokerError.BAD_POSITION_SIDE, isBuy() != closes() ? "1" : "0");
    if (closes() && book.preferences(contract).splitPositions) {
      positionIndex = sent.whole("position_index");
    }
    return place(contract, sent.text("client_order_id"), leverage(contract));
  }

  private Order version1(String clientOrderId) {
    Contract contract = book.contract(sent.text("symbol"));
    sent.oneOf("side", BrokerError.BAD_SIDE, HEDGE_SIDES);
    readSide(contract);
    boolean makerType = sent.text("orderType").equals("LIMIT_MAKER");
    stop = !makerType && isStop("orderType");
    priceType =
        choice(
            "priceType",
            BrokerError.BAD_PRICE_TYPE,
            "INPUT",
            "OPPONENT",
            "QUEUE",
            "OVER",
            "MARKET");
    timeInForce =
        choice("timeInForce", BrokerError.BAD_TIME_IN_FORCE, "GTC", "IOC", "FOK", "LIMIT_MAKER");
    postOnly = makerType || timeInForce.equals("LIMIT_MAKER");
    return place(contract, clientOrderId, leverage(contract));
  }

  private Order place(Contract contract, String clientOrderId, BigDecimal leverage) {
    if (clientOrderId.length() > MAX_CLIENT_ID_LENGTH) {
      throw BrokerError.BAD_VALUE.refusal(
          "A client order id has at most " + MAX_CLIENT_ID_LENGTH + " characters");
    }
    BigDecimal quantity = sent.decimal("quantity");
    Minimums.checkQuantity(book, contract, quantity);
    contract.checkQuantity(quantity);
    Market market = book.market(contract);
    Trigger trigger = stop ? trigger(market) : Trigger.NONE;
    BigDecimal price = limitPrice(contract);
    Terms terms =
        new Terms(
            contract,
            clientOrderId,
            isBuy(),
            effect(contract),
            quantity,
            price,
            price.signum() > 0 || closes() ? price : bandEdge(market),
            trigger,
            lifetime(),
            leverage,
            positionIndex,
            List.of(),
            sent);
    book.requireTradable(terms);
    Minimums.checkValue(book, terms);
    book.requireUnused(clientOrderId);
    if (closes() && quantity.compareTo(book.account().closableBy(terms)) > 0) {
      throw BrokerError.QUANTITY_REFUSED.refusal(
          "The order would close more than the position has free");
    }
    if (terms.lifetime() == Terms.Lifetime.POST_ONLY && market.isCrossedBy(terms)) {
      throw BrokerError.WOULD_TAKE.refusal("The post-only order would have traded");
    }
    if (book.isMatching() && closes() && !stop && isPastLiquidation(terms)) {
      throw BrokerError.PLACEMENT_FAILED.refusal(
          "The price is past the position's liquidation price");
    }
    return book.place(terms, now);
  }

  private boolean isPastLiquidation(Terms terms) {
    Position.Key key = new Position.Key(terms.contract(), !isBuy(), positionIndex);
    BigDecimal liquidation =
        book.account().position(key).map(book.account()::liquidationPrice).orElse(ZERO);
    return !terms.isMarket()
        && liquidation.signum() > 0
        && terms.price().compareTo(liquidation) == (isBuy() ? 1 : -1);
  }

  /**
   * A stop has no direction: it waits for the last price to reach it from where that is now. Its
   * trigger need not be on the tick. Source: the platform's server code, run on a stand-in engine.
   */
  private Trigger trigger(Market market) {
    BigDecimal price = nonZero("triggerPrice");
    if (price.signum() < 0) {
      throw BrokerError.PRICE_TOO_LOW.refusal("'triggerPrice' must be positive");
    }
    return new Trigger(
        price,
        price.compareTo(market.lastPrice()) >= 0,
        Trigger.Source.LAST,
        sent.with(Map.of("priceType", "INPUT", "timeInForce", "GTC")));
  }

  /** An opening market order is a limit order some way through the quote. */
  private BigDecimal bandEdge(Market market) {
    BigDecimal quote = market.quoteFor(isBuy());
    BigDecimal band = market.contract().onTick(quote.multiply(MARKET_BAND), RoundingMode.DOWN);
    return isBuy() ? quote.add(band) : quote.subtract(band).max(market.contract().tick());
  }

  private void readSide(Contract contract) {
    side =
        book.preferences(contract).oneWay
            ? sent.oneOf("side", BrokerError.BAD_SIDE, "BUY", "SELL")
            : sent.oneOf("side", BrokerError.BAD_SIDE, HEDGE_SIDES);
  }

  private boolean isStop(String name) {
    return sent.oneOf(name, BrokerError.BAD_ORDER_TYPE, "LIMIT", "STOP").equals("STOP");
  }

  private boolean isBuy() {
    return side.startsWith("BUY");
  }

  private boolean closes() {
    return reduceOnly || side.endsWith("_CLOSE");
  }

  private boolean isMarket() {
    return priceType.startsWith("MARKET");
  }

  private Terms.Effect effect(Contract contract) {
    if (closes()) {
      return Terms.Effect.CLOSE;
    }
    Preferences preferences = book.preferences(contract);
    if (preferences.oneWay) {
      return Terms.Effect.NET;
    }
    return preferences.splitPositions ? Terms.Effect.OPEN_APART : Terms.Effect.OPEN;
  }

  private Terms.Lifetime lifetime() {
    if (stop) {
      return Terms.Lifetime.RESTING;
    }
    if (isMarket() || timeInForce.equals("IOC")) {
      return Terms.Lifetime.IMMEDIATE;
    }
    if (timeInForce.equals("FOK")) {
      return Terms.Lifetime.ALL_OR_NOTHING;
    }
    return postOnly ? Terms.Lifetime.POST_ONLY : Terms.Lifetime.RESTING;
  }

  /** A positive price overrides the price type, except on a closing market order. */
  private BigDecimal limitPrice(Contract contract) {
    boolean overridden = sent.decimalOrZero("price").signum() > 0 && !(isMarket() && closes());
    if (stop || priceType.equals("INPUT") || overridden) {
      return price(contract, "price");
    }
    return isMarket() ? ZERO : book.market(contract).quoteFor(priceType.equals("QUEUE") != isBuy());
  }

  private BigDecimal price(Contract contract, String name) {
    BigDecimal price = nonZero(name);
    contract.checkPrice(price);
    return price;
  }

  private BigDecimal leverage(Contract contract) {
    return closes()
        ? book.preferences(contract).leverage(!isBuy())
        : contract.rules().checkLeverage(nonZero("leverage"));
  }

  private BigDecimal nonZero(String name) {
    if (sent.decimalOrZero(name).signum() == 0) {
      throw BrokerError.EMPTY_VALUE.refusal("'" + name + "' must not be empty or zero");
    }
    return sent.decimal(name);
  }

  /** The first of the allowed values is the default. */
  private String choice(String name, BrokerError otherwise, String... allowed) {
    return sent.has(name) ? sent.oneOf(name, otherwise, allowed) : allowed[0];
  }

  private String clientIdOrMadeUp() {
    return sent.text("clientOrderId", now + "-" + book.version());
  }
}
