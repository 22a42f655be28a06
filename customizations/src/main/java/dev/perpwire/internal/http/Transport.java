package dev.perpwire.internal.http;

import dev.perpwire.CallListener;
import dev.perpwire.ClockSkewException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.internal.platform.Wire;
import dev.perpwire.internal.wire.Operation;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The last stage: one {@link Attempt} on the wire, with its reply interpreted and reported. */
public final class Transport implements Stage {
  private static final Logger LOG = LoggerFactory.getLogger(Transport.class);

  private record Finished(
      String operation,
      Duration elapsed,
      OptionalInt httpStatus,
      Optional<PerpwireException> failure)
      implements CallListener.Event {}

  private final Wire wire;
  private final Duration timeout;
  private final @Nullable CallListener listener;
  private final ServerClock clock;
  private final @Nullable Signer signer;
  private final ReplyInterpreter interpreter;

  public Transport(
      Wire wire,
      Duration timeout,
      @Nullable CallListener listener,
      ServerClock clock,
      @Nullable Signer signer,
      ReplyFormat format,
      Redactor redactor) {
    this.wire = wire;
    this.timeout = timeout;
    this.listener = listener;
    this.clock = clock;
    this.signer = signer;
    interpreter = new ReplyInterpreter(format, redactor);
  }

  @Override
  public <R> CompletableFuture<R> send(
      CallContext context, Operation<?, R> operation, Request request) {
    Attempt attempt = new Attempt(context, operation, request, timeout, signer, clock);
    return context
        .join(wire.send(attempt))
        .handle((reply, failure) -> {
          if (failure == null) {
            return valueOf(attempt, operation, reply);
          }
          throw reported(attempt, OptionalInt.empty(), interpreter.unanswered(attempt, failure));
        });
  }

  /** Null for an operation without a payload. */
  private <R> @Nullable R valueOf(Attempt attempt, Operation<?, R> operation, HttpReply reply) {
    OptionalInt status = OptionalInt.of(reply.status());
    R value;
    try {
      value = interpreter.valueOf(operation, Reply.of(reply, clock));
    } catch (PerpwireException e) {
      if (e instanceof ClockSkewException) {
        Optional.ofNullable(reply.headers().getInstant("Date")).ifPresent(clock::noteStated);
      }
      throw reported(attempt, status, e);
    } catch (Throwable e) { // Even out of memory, a write must get its verdict.
      throw reported(attempt, status, interpreter.undecodable(operation, reply.status(), e));
    }
    report(attempt, status, Optional.empty());
    return value;
  }

  private PerpwireException reported(
      Attempt attempt, OptionalInt status, PerpwireException failure) {
    report(attempt, status, Optional.of(failure));
    return failure;
  }

  private void report(Attempt attempt, OptionalInt status, Optional<PerpwireException> failure) {
    if (listener != null || LOG.isDebugEnabled()) {
      attempt
          .elapsed()
          .map(elapsed -> new Finished(attempt.operation.id(), elapsed, status, failure))
          .ifPresent(event -> tell(attempt.context, event));
    }
  }

  private void tell(CallContext context, Finished event) {
    LOG.debug(
        "{} took {} ms: {}",
        event.operation(),
        event.elapsed().toMillis(),
        event.failure().map(Throwable::getMessage).orElse("ok"));
    CallListener user = listener;
    if (user != null) {
      context.notifyListener(() -> user.onCall(event));
    }
  }
}
