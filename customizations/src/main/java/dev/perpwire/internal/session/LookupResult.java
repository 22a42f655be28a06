package dev.perpwire.internal.session;

import dev.perpwire.DuplicateOrderException;
import dev.perpwire.OrderClosedException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import java.util.Optional;

/** What one look-up says about a write of unknown outcome. */
public sealed interface LookupResult<T> {
  /** The write took effect, and this is its answer. */
  record Succeeded<T>(T reply) implements LookupResult<T> {}

  /** The write cannot have taken effect. */
  record Failed<T>(PerpwireException reason) implements LookupResult<T> {}

  /** Nothing is proven yet. */
  record Inconclusive<T>(String seen) implements LookupResult<T> {}

  static <T> LookupResult<T> notFound() {
    return new Inconclusive<>("not found");
  }

  /** The verdict on a cancel of many orders, given one of them that is still live, if any is. */
  static <T> LookupResult<T> ofCancelAll(Optional<String> survivorId, T reply) {
    return survivorId.isPresent()
        ? new Inconclusive<>("order " + survivorId.get() + " is still open")
        : new Succeeded<>(reply);
  }

  static OrderClosedException tooLate(String orderId, Object status) {
    return new OrderClosedException(
        Failure.of("Order " + orderId + " cannot be cancelled: it is " + status));
  }

  /** The verdict on an order that was found under a placement's client id. */
  static <T> LookupResult<T> ofPlacement(T reply, String orderId, TermComparison terms) {
    if (terms.differences().isEmpty()) {
      return new Succeeded<>(reply);
    }
    String summary =
        "The client order id already belongs to order %s, which has another %s"
            .formatted(orderId, String.join(", ", terms.differences()));
    return new Failed<>(new DuplicateOrderException(Failure.of(summary)));
  }
}
