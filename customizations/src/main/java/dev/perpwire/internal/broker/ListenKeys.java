package dev.perpwire.internal.broker;

import dev.perpwire.ConnectionException;
import dev.perpwire.broker.model.CreateListenKeyRequest;
import dev.perpwire.broker.model.DeleteListenKeyRequest;
import dev.perpwire.broker.model.RenewListenKeyRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The secret in the address of one user stream, which lasts an hour unless it is renewed. */
final class ListenKeys {
  private static final Logger LOG = LoggerFactory.getLogger(ListenKeys.class);
  private static final Duration RENEW_AFTER = Duration.ofMinutes(20);
  private static final Duration RETRY_AFTER = Duration.ofMinutes(1);

  /** Renewing an expired key seems to succeed, so one this old is given up instead. */
  private static final Duration REPLACE_AFTER = Duration.ofMinutes(55);

  private final StreamContext context;
  private @Nullable String key;
  private long renewedAt;
  private long nextRenewal;

  ListenKeys(StreamContext context) {
    this.context = context;
  }

  /** Deletes the key in use, and gets another. */
  CompletableFuture<String> replace(CallContext call) {
    delete();
    long asked = context.nanoTime();
    return context
        .session()
        .send(call, CreateListenKeyRequest.builder().build())
        .thenApply(reply -> adopt(reply.listenKey(), asked));
  }

  /** Throws if the key could not be renewed in time. */
  synchronized void renewIfDue() {
    String current = key;
    long now = context.nanoTime();
    if (current == null || now - nextRenewal < 0) {
      return;
    }
    if (now - renewedAt >= REPLACE_AFTER.toNanos()) {
      throw new ConnectionException(Failure.of("The listen key could not be renewed in time"));
    }
    nextRenewal = now + RETRY_AFTER.toNanos();
    send(RenewListenKeyRequest.builder().listenKey(current).build(), () -> renewed(current, now));
  }

  synchronized void delete() {
    if (key != null) {
      send(DeleteListenKeyRequest.builder().listenKey(key).build(), () -> {});
      key = null;
    }
  }

  private synchronized String adopt(String issued, long at) {
    key = issued;
    renewed(issued, at);
    return issued;
  }

  private synchronized void renewed(String which, long at) {
    if (which.equals(key)) {
      renewedAt = at;
      nextRenewal = at + RENEW_AFTER.toNanos();
    }
  }

  /** Only the type of a failure is logged, as its message may quote the key. */
  private void send(ApiRequest<?> request, Runnable onSuccess) {
    context.call(
        call -> context.session().send(call, request).thenApply(reply -> true),
        sent -> onSuccess.run(),
        failure ->
            LOG.debug(
                "{} failed with {}",
                request.getClass().getSimpleName(),
                failure.getClass().getSimpleName()));
  }
}
