package dev.perpwire.simulation;

import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Replacement;
import dev.perpwire.edgex.model.PlacedOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One call of the bot's, from its start to what it was told. */
final class Call {
  final int number;
  final Action action;
  final Client client;
  final long startedAt;

  private final long awakeAtStart;

  /** For a requote, a placement for each wanted order, which ends as the result says of it. */
  final List<Call> parts = new ArrayList<>();

  boolean isPart;

  /** Whether the bot cancelled its future or set it a time-out. */
  boolean givenUp;

  @Nullable Object result;
  @Nullable Throwable failure;
  long endedAt = Long.MAX_VALUE;

  Call(int number, Action action, Client client, long startedAt) {
    this.number = number;
    this.action = action;
    this.client = client;
    this.startedAt = startedAt;
    awakeAtStart = client.awakeNanos();
  }

  boolean hasEnded() {
    return endedAt != Long.MAX_VALUE;
  }

  /** The order that it is to place. */
  Optional<OrderRequest> order() {
    return action.toPlace();
  }

  /** The order that it says it has placed. */
  Optional<Order> placed() {
    if (result instanceof Replacement replacement) {
      return replacement.placed();
    }
    return action instanceof Action.Place && result instanceof Order order
        ? Optional.of(order)
        : Optional.empty();
  }

  Optional<String> placedId() {
    return result instanceof PlacedOrder typed
        ? Optional.of(typed.orderId())
        : placed().map(Order::id);
  }

  /** The time for which the process has been awake since the call began. */
  Duration age() {
    return Duration.ofNanos(client.awakeNanos() - awakeAtStart);
  }

  @Override
  public String toString() {
    return "call " + number + " (" + action.getClass().getSimpleName() + ")";
  }
}
