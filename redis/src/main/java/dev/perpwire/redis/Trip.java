package dev.perpwire.redis;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.limit.Charge;
import dev.perpwire.internal.limit.Delay;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A report that has been sent to Redis, and awaits its reply. */
final class Trip {
  /** A call that waits to hear whether it may leave. */
  record Payment(Charge charge, CompletableFuture<Optional<Delay>> answer) {}

  final Connection connection;
  final ReportWriter.Draft draft;
  final long number;
  final long sentAt;
  final CompletableFuture<List<Object>> reply;
  final boolean isCancel;

  /** Null once it has been decided. The local copy is its lock. */
  @Nullable Payment payment;

  Trip(
      Connection connection,
      ReportWriter.Draft draft,
      long number,
      long sentAt,
      CompletableFuture<List<Object>> reply,
      @Nullable Payment payment) {
    this.connection = connection;
    this.draft = draft;
    this.number = number;
    this.sentAt = sentAt;
    this.reply = reply;
    this.payment = payment;
    isCancel = payment != null && payment.charge().rank() == Rank.CANCEL;
  }

  /** Null if it is unreadable. */
  @Nullable SharedState stateIn(List<Object> parts) {
    return parts.get(0) instanceof List<?> counts
        ? requireNonNull(draft.known()).withCounts(counts)
        : SharedState.read((String) parts.get(0));
  }
}
