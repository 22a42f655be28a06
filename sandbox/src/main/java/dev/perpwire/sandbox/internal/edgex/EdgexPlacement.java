package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Position;
import dev.perpwire.sandbox.internal.engine.Terms;
import dev.perpwire.sandbox.internal.engine.Trigger;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** {@code createOrder}: {@link #verify} needs no state, and {@link #place} runs under the lock. */
final class EdgexPlacement {
  /** Each leg's member, by the flag that turns it on. */
  static final Map<String, String> LEGS =
      new TreeMap<>(Map.of("isSetOpenTp", "openTp", "isSetOpenSl", "openSl"));

  private final Version version;
  private final Book book;
  private final EdgexAccount account;
  private final boolean checkSignatures;

  EdgexPlacement(Version version, Book book, EdgexAccount account, boolean checkSignatures) {
    this.version = version;
    this.book = book;
    this.account = account;
    this.checkSignatures = checkSignatures;
  }

  void verify(Call call) {
    Parameters sent = call.parameters();
    Contract contract = book.contract(sent.text("contractId"));
    String type =
        sent.oneOf(
            "type",
            EdgexError.GATEWAY_INVALID_REQUEST,
            "LIMIT",
            "MARKET",
            "STOP_LIMIT",
            "STOP_MARKET",
            "TAKE_PROFIT_LIMIT",
            "TAKE_PROFIT_MARKET");
    sent.oneOf(
        "timeInForce",
        EdgexError.GATEWAY_INVALID_REQUEST,
        "GOOD_TIL_CANCEL",
        "IMMEDIATE_OR_CANCEL",
        "FILL_OR_KILL",
        "POST_ONLY");
    boolean atMarket = type.endsWith("MARKET");
    if (atMarket != (sent.decimal("price").signum() == 0)) {
      throw (atMarket ? EdgexError.INVALID_ORDER_MARKET_PRICE : EdgexError.INVALID_ORDER_PRICE)
          .refusal("The price must be 0 on market orders, and only there");
    }
    if (sent.text("type").equals("MARKET")
        && !sent.text("timeInForce").equals("IMMEDIATE_OR_CANCEL")) {
      throw EdgexError.INVALID_PARAMETER.refusal("A market order must be IMMEDIATE_OR_CANCEL");
    }
    if (isConditional(sent)) {
      checkTrigger(sent, contract);
    }
    SizeCaps.check(book, contract, sent.decimal("size"), atMarket, sent.flag("reduceOnly"));
    verifySignature(sent, contract, call, "order");
    LEGS.forEach((flag, name) -> {
      if (sent.flag(flag)) {
        Parameters leg = sent.nested(name);
        if (L2Order.isBuy(leg) == L2Order.isBuy(sent)) {
          throw EdgexError.INVALID_PARAMETER.refusal("'" + name + "' must be on the closing side");
        }
        if (book.isStrict() && !leg.has("l2Signature")) {
          // Source: a published test report from V1's mainnet.
          throw EdgexError.GATEWAY_INTERNAL_ERROR.refusal("'" + name + "' is not signed");
        }
        checkTrigger(leg, contract);
        SizeCaps.check(book, contract, leg.decimal("size"), true, true);
        verifySignature(leg, contract, call, name);
      }
    });
  }

  Row place(Call call) {
    Parameters sent = call.parameters();
    Contract contract = book.contract(sent.text("contractId"));
    List<Terms> legs =
        LEGS.entrySet().stream()
            .filter(leg -> sent.flag(leg.getKey()))
            .map(leg ->
                terms(contract, asOrder(leg.getValue(), sent.nested(leg.getValue())), List.of()))
            .toList();
    Terms terms = terms(contract, sent, legs);
    if (book.isStrict() && terms.effect().reducesOnly() && !terms.isStop()) {
      requirePosition(terms);
    }
    return new Row().text("orderId", book.place(terms, call.now()).id());
  }

  /** A repeat of an order that closed the position must still be told that it is a repeat. */
  private void requirePosition(Terms terms) {
    book.requireUnused(terms.clientOrderId());
    if (book.account().position(new Position.Key(terms.contract(), !terms.isBuy(), 0)).isEmpty()) {
      throw EdgexError.ORDER_IS_REDUCE_ONLY_CANNOT_OPEN_POSITION.refusal(
          "There is no position to reduce");
    }
  }

  /** A market order trades no further than the price that it signed. */
  private Terms terms(Contract contract, Parameters sent, List<Terms> legs) {
    BigDecimal size = sent.decimal("size");
    return new Terms(
        contract,
        sent.text("clientOrderId"),
        L2Order.isBuy(sent),
        sent.flag("reduceOnly") ? Terms.Effect.CLOSE : Terms.Effect.NET,
        size,
        sent.decimal("price"),
        sent.decimal("l2Value").divide(size, MathContext.DECIMAL128),
        isConditional(sent) ? trigger(sent) : Trigger.NONE,
        lifetime(sent),
        account.leverage(contract),
        0,
        legs,
        sent);
  }

  /** A leg executes at market, and can only reduce. Source: real V1 mainnet records. */
  private static Parameters asOrder(String name, Parameters leg) {
    return leg.with(
        Map.of(
            "type",
            name.equals("openTp") ? "TAKE_PROFIT_MARKET" : "STOP_MARKET",
            "price",
            "0",
            "timeInForce",
            "IMMEDIATE_OR_CANCEL",
            "reduceOnly",
            "true",
            "isPositionTpsl",
            "true"));
  }

  /** A stop buys into a rise and sells into a fall. A take-profit does the opposite. */
  private static Trigger trigger(Parameters sent) {
    Trigger.Source source =
        switch (sent.text("triggerPriceType")) {
          case "LAST_PRICE" -> Trigger.Source.LAST;
          case "INDEX_PRICE" -> Trigger.Source.INDEX;
          case "BID1_PRICE" -> Trigger.Source.BID;
          case "ASK1_PRICE" -> Trigger.Source.ASK;
          default -> Trigger.Source.MARK;
        };
    return new Trigger(
        sent.decimal("triggerPrice"),
        L2Order.isBuy(sent) == sent.text("type").startsWith("STOP_"),
        source,
        null);
  }

  private void verifySignature(Parameters sent, Contract contract, Call call, String what) {
    L2Order order = L2Order.read(sent, contract, call.parameters().whole("accountId"), call.now());
    if (!version.isWellFormed(order.signature())
        || (checkSignatures && !version.signedOrder(order))) {
      throw EdgexError.INVALID_L2_SIGNATURE.refusal("The account's key did not sign this " + what);
    }
  }

  private static void checkTrigger(Parameters sent, Contract contract) {
    contract.checkPrice(sent.decimal("triggerPrice"));
    EdgexMarket.priceType(sent, "triggerPriceType");
  }

  private static boolean isConditional(Parameters sent) {
    return sent.text("type").startsWith("STOP_") || sent.text("type").startsWith("TAKE_PROFIT_");
  }

  private static Terms.Lifetime lifetime(Parameters sent) {
    return switch (sent.text("timeInForce")) {
      case "GOOD_TIL_CANCEL" -> Terms.Lifetime.RESTING;
      case "POST_ONLY" -> Terms.Lifetime.POST_ONLY;
      case "FILL_OR_KILL" -> Terms.Lifetime.ALL_OR_NOTHING;
      default -> Terms.Lifetime.IMMEDIATE;
    };
  }
}
