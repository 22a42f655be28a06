package dev.perpwire.simulation;

import dev.perpwire.CancelAllResult;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.Replacement;
import dev.perpwire.RequoteResult;
import dev.perpwire.sandbox.internal.http.Reply;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Short forms for the trace. */
final class Words {
  private static final Pattern NOISE =
      Pattern.compile("l2.*|timestamp|signature|accountId|expireTime|recvWindow|is[A-Z].*");

  private Words() {}

  static String of(@Nullable Object value) {
    if (value instanceof Order order) {
      return "order %s (%s) is %s, filled %s"
          .formatted(
              order.id(),
              order.clientOrderId().orElse("?"),
              order.status(),
              order.filledQuantity().map(BigDecimal::toPlainString).orElse("?"));
    }
    if (value instanceof Position position) {
      return position.side() + " " + position.quantity().toPlainString() + " " + position.symbol();
    }
    if (value instanceof Replacement replacement) {
      return of(replacement.previous())
          + "; new: "
          + replacement.placed().map(Words::of).orElse("none");
    }
    if (value instanceof RequoteResult result) {
      return "resting %s, filled %s, missed %s"
          .formatted(
              result.resting().stream().map(Words::of).toList(),
              result.filled().stream().map(Order::id).toList(),
              result.missed().stream().map(it -> it.reason().getMessage()).toList());
    }
    if (value instanceof CancelAllResult result) {
      return (result.isComplete() ? "complete, " : "not complete, ")
          + result.canceled().size()
          + " cancelled";
    }
    if (value instanceof FlattenResult result) {
      return result.isFlat()
          ? "flat"
          : "not flat: " + result.problems().stream().map(it -> it.reason().getMessage()).toList();
    }
    return value instanceof List<?> list ? list.size() + " values" : String.valueOf(value);
  }

  static String of(Action action) {
    if (action instanceof Action.Replace replace) {
      return "replace " + replace.old().id() + " by " + replace.order();
    }
    if (action instanceof Action.Requote requote) {
      return "requote "
          + requote.old().stream().map(Order::id).toList()
          + " to "
          + requote.wanted();
    }
    if (action instanceof Action.Cancel cancel) {
      return "cancel " + cancel.order().id();
    }
    if (action instanceof Action.CancelEach each) {
      return "cancel each of " + each.orders().stream().map(Order::id).toList();
    }
    if (action instanceof Action.AwaitFinal wait) {
      return "wait " + wait.limit().toMillis() + " ms for " + wait.order().id();
    }
    if (action instanceof Action.ClosePosition close) {
      return "close " + of(close.position());
    }
    return action instanceof Action.Place place ? "place " + place.order() : action.toString();
  }

  static String of(Arrival arrival) {
    Map<String, String> parameters = new TreeMap<>(arrival.request().parameters());
    parameters.keySet().removeIf(NOISE.asMatchPredicate());
    Reply reply = arrival.reply();
    String answer =
        reply.delivery() != Reply.Delivery.WHOLE
            ? reply.delivery().name()
            : reply.status() / 100 <= 2 ? "" + reply.status() : reply.status() + " " + reply.body();
    return arrival.request().operationId()
        + " -> "
        + answer
        + "  "
        + (parameters.isEmpty() ? "" : parameters);
  }
}
