package dev.perpwire.simulation;

import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.internal.http.Reply;
import java.util.Optional;

/**
 * A request that reached the venue, and its answer.
 *
 * @param struck whether a fault had a hand in the answer
 */
record Arrival(ReceivedRequest request, Reply reply, boolean struck, long sentAt) {
  Part part() {
    return Part.of(request.operationId());
  }

  /** The client id, if it is an order. */
  Optional<String> placedId() {
    return placedId(request);
  }

  static Optional<String> placedId(ReceivedRequest request) {
    return Part.of(request.operationId()) == Part.PLACING
        ? request.parameter("clientOrderId").or(() -> request.parameter("client_order_id"))
        : Optional.empty();
  }

  boolean isRefusedForItsTimestamp() {
    return reply.status() / 100 == 4
        && (reply.body().contains("-1021") || reply.body().contains("TIMESTAMP"));
  }
}
