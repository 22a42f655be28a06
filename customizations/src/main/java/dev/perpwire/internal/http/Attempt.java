package dev.perpwire.internal.http;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.call.OrderTrail;
import dev.perpwire.internal.platform.Wire;
import dev.perpwire.internal.wire.Operation;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;

/** One HTTP exchange. It signs the request, holds its right to send, and learns whether it left. */
final class Attempt implements Wire.Outgoing {
  final CallContext context;
  final Operation<?, ?> operation;

  private final Request request;
  private final Duration timeout;
  private final @Nullable Signer signer;
  private final ServerClock clock;
  private volatile @Nullable Long startNanos;
  private volatile @Nullable RuntimeException signingFailure;
  private volatile boolean sent;
  private volatile boolean refused;

  Attempt(
      CallContext context,
      Operation<?, ?> operation,
      Request request,
      Duration timeout,
      @Nullable Signer signer,
      ServerClock clock) {
    this.context = context;
    this.operation = operation;
    this.request = request;
    this.timeout = Durations.min(timeout, context.replyTimeout());
    this.signer = signer;
    this.clock = clock;
  }

  /** An order that leaves in time gets the whole time-out for its reply. */
  @Override
  public Duration begin() throws IOException {
    Duration left = operation.spendsOrder() ? timeout : context.atMost(timeout);
    if (context.isAborted() || context.isTooLateToSend() || left.isNegative() || left.isZero()) {
      throw new IOException("No time was left for the request");
    }
    startNanos = context.nanoTime();
    return left;
  }

  @Override
  public Request sign(Request unsigned) throws IOException {
    sent &= isWrite(); // A user's interceptor may repeat a read, which is then signed anew.
    try {
      return operation.signed() ? requireNonNull(signer).sign(unsigned, clock.millis()) : unsigned;
    } catch (RuntimeException e) {
      signingFailure = e; // OkHttp lets nothing but an IOException through cleanly.
      throw new IOException("Signing failed");
    }
  }

  @Override
  public void claim() throws IOException {
    if (sent) { // Even a read would spend weight that the budget has not counted.
      throw new IOException("Refused to send it a second time");
    }
    if (isWrite() && (context.isTooLateToSend() || !context.commit())) {
      throw new IOException("Canceled");
    }
    sent = true;
    trail().ifPresent(it -> it.left(context.nanoTime()));
  }

  @Override
  public void unclaim() {
    sent = false;
    if (isWrite()) {
      context.uncommit();
    }
    trail().ifPresent(OrderTrail::stayed);
  }

  @Override
  public void refusedByPeer() {
    refused = true;
    trail().ifPresent(OrderTrail::stayed);
  }

  private Optional<OrderTrail> trail() {
    return context.trail().filter(_ -> operation.spendsOrder());
  }

  /** Empty if it never began. */
  Optional<Duration> elapsed() {
    return Optional.ofNullable(startNanos)
        .map(start -> Duration.ofNanos(context.nanoTime() - start));
  }

  boolean wasSent() {
    return sent;
  }

  boolean mayHaveArrived() {
    return sent && !refused;
  }

  @Nullable RuntimeException signingFailure() {
    return signingFailure;
  }

  @Override
  public Request request() {
    return request;
  }

  @Override
  public boolean isWrite() {
    return !operation.readOnly();
  }

  @Override
  public boolean isBlocking() {
    return context.isBlocking();
  }

  @Override
  public Object lane() {
    return context.rank();
  }

  @Override
  public void interrupted() {
    context.interrupted();
  }

  @Override
  public boolean isAborted() {
    return context.isAborted();
  }

  @Override
  public void onAbort(Runnable hook) {
    context.onAbort(hook);
  }

  @Override
  public void offAbort(Runnable hook) {
    context.offAbort(hook);
  }
}
