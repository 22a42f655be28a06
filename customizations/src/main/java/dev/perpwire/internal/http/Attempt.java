package dev.perpwire.internal.http;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.wire.Operation;
import java.io.IOException;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;

/** One HTTP exchange. It travels as the request's tag, and learns whether anything was sent. */
final class Attempt {
  final CallContext context;
  final Operation<?, ?> operation;
  final long startNanos;

  /** True from the moment that a connection is ready for the request's first byte. */
  volatile boolean sent;

  /** True if the peer has promised that it did not process what was sent. */
  volatile boolean refused;

  /** How many connections were opened for it. */
  int newConnections;

  /** Why the request could not be signed. */
  volatile @Nullable RuntimeException signingFailure;

  Attempt(CallContext context, Operation<?, ?> operation) {
    this.context = context;
    this.operation = operation;
    startNanos = context.nanoTime();
  }

  static Attempt of(Request request) throws IOException {
    Attempt attempt = request.tag(Attempt.class);
    if (attempt == null) {
      throw new IOException("An interceptor dropped the request's tags");
    }
    return attempt;
  }
}
