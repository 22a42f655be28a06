package dev.perpwire.cli.internal.output;

import static java.util.stream.Collectors.joining;

import dev.perpwire.Balance;
import dev.perpwire.Fill;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import java.util.Optional;
import java.util.stream.Stream;

/** Values in a line of words, for confirmations and events. */
public final class Phrases {
  private Phrases() {}

  /** Such as "buy 10 BTC-SWAP-USDT limit at 64000.5, gtc". */
  public static String of(OrderRequest order) {
    return words(order.side(), order.quantity(), order.symbol(), order.type())
        + part(" at ", order.price())
        + part(", triggered at ", order.triggerPrice())
        + part(", no worse than ", order.worstPrice())
        + (order.price().isPresent() ? ", " + Text.of(order.timeInForce()) : "")
        + (order.reduceOnly() ? ", reduce-only" : "")
        + part(", leverage ", order.leverage());
  }

  public static String of(Order order) {
    return words(order.side(), order.quantity(), order.symbol(), order.type())
        + part(" at ", order.price())
        + part(", triggered at ", order.triggerPrice())
        + ", "
        + Text.of(order.status())
        + part(", traded ", order.filledQuantity().filter(filled -> filled.signum() > 0))
        + part(" at ", order.averagePrice())
        + ", id "
        + Text.of(order.id());
  }

  public static String of(Position position) {
    return words(position.side(), position.quantity(), position.symbol())
        + part(" from ", position.entryPrice());
  }

  public static String of(FlattenResult.Problem problem) {
    return problem.symbol().map(symbol -> symbol + ": ").orElse("") + problem.reason().getMessage();
  }

  public static String of(Fill fill) {
    return words(fill.side(), fill.quantity(), fill.symbol(), "at", fill.price())
        + part(", fee ", fill.fee())
        + part(", order ", fill.orderId())
        + (fill.liquidation().orElse(false) ? ", liquidation" : "");
  }

  public static String of(Balance balance) {
    return words(balance.total(), balance.asset()) + part(", available ", balance.available());
  }

  /** Such as "1 order" or "2 orders". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String words(Object... values) {
    return Stream.of(values).map(Text::of).collect(joining(" "));
  }

  private static String part(String label, Optional<?> value) {
    return value.map(present -> label + Text.of(present)).orElse("");
  }
}
