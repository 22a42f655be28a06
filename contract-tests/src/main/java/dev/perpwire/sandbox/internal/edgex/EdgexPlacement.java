package dev.perpwire.sandbox.internal.edgex;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.book.Book;
import dev.perpwire.sandbox.internal.book.Contract;
import dev.perpwire.sandbox.internal.book.Order;
import dev.perpwire.sandbox.internal.book.Terms;
import java.math.BigDecimal;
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
    if (type.endsWith("MARKET") != (sent.decimal("price").signum() == 0)) {
      throw EdgexError.INVALID_ORDER_PRICE.refusal(
          "The price must be 0 on market orders, and only there");
    }
    if (isConditional(sent)) {
      checkTrigger(sent, contract);
    }
    verifySignature(sent, contract, call, "order");
    LEGS.forEach(
        (flag, name) -> {
          if (sent.flag(flag)) {
            Parameters leg = sent.nested(name);
            if (L2Order.isBuy(leg) == L2Order.isBuy(sent)) {
              throw EdgexError.INVALID_PARAMETER.refusal(
                  "'" + name + "' must be on the closing side");
            }
            checkTrigger(leg, contract);
            verifySignature(leg, contract, call, name);
          }
        });
  }

  Row place(Call call) {
    Parameters sent = call.parameters();
    Contract contract = book.contract(sent.text("contractId"));
    boolean isBuy = L2Order.isBuy(sent);
    Terms terms =
        new Terms(
            contract,
            sent.text("clientOrderId"),
            isBuy,
            sent.flag("reduceOnly") ? Terms.Effect.CLOSE : Terms.Effect.NET,
            sent.decimal("size"),
            sent.decimal("price"),
            isConditional(sent) ? sent.decimal("triggerPrice") : ZERO,
            lifetime(sent),
            account.leverage(contract),
            0,
            sent);
    BigDecimal valueAtQuote = contract.value(terms.quantity(), contract.quoteFor(isBuy));
    int slack = sent.decimal("l2Value").compareTo(valueAtQuote);
    boolean quoteIsWorse = terms.isMarket() && !terms.isStop() && (isBuy ? slack < 0 : slack > 0);
    Order order =
        quoteIsWorse ? book.placeUnfillable(terms, call.now()) : book.place(terms, call.now());
    return new Row().text("orderId", order.id());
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
      default -> Terms.Lifetime.IMMEDIATE;
    };
  }
}
