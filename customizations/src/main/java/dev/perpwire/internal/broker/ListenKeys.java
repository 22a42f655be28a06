package dev.perpwire.internal.broker;

import dev.perpwire.ConnectionException;
import dev.perpwire.broker.model.CreateListenKeyRequest;
import dev.perpwire.broker.model.DeleteListenKeyRequest;
import dev.perpwire.broker.model.RenewListenKeyRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.StreamContext;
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

  /** Rises with each deletion, so that a key which comes after one is known to be unwanted. */
  private long generation;

  private long renewedAt;
  private long nextRenewal;

  ListenKeys(StreamContext context) {
    this.context = context;
  }

  /** Deletes the key in use, and gets another. */
  CompletableFuture<String> replace(CallContext call) {
    long wantedIn = delete();
    long asked = context.nanoTime();
    return context
        .session()
        .send(call, CreateListenKeyRequest.builder().build())
        .thenApply(reply -> adopt(reply.listenKey(), asked, wantedIn));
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
    RenewListenKeyRequest renewal = RenewListenKeyRequest.builder().listenKey(current).build();
    context.call(
        call -> context.session().send(call, renewal).thenApply(_ -> now),
        at -> renewed(current, at),
        failure -> log("Renewing", failure));
  }

  /** Gives the new generation. */
  synchronized long delete() {
    if (key != null) {
      giveBack(key);
      key = null;
    }
    return ++generation;
  }

  private synchronized String adopt(String issued, long at, long wantedIn) {
    if (wantedIn == generation) {
      key = issued;
      renewed(issued, at);
    } else if (!issued.equals(key)) {
      giveBack(issued);
    }
    return issued;
  }

  private synchronized void renewed(String which, long at) {
    if (which.equals(key)) {
      renewedAt = at;
      nextRenewal = at + RENEW_AFTER.toNanos();
    }
  }

  private void giveBack(String unwanted) {
    Session session = context.session();
    DeleteListenKeyRequest request = DeleteListenKeyRequest.builder().listenKey(unwanted).build();
    Futures.whenDone(
        session.cleanUp().call(call -> session.send(call, request)),
        (_, failure) -> {
          if (failure != null) {
            log("Deleting", failure);
          }
        });
  }

  /** Only the type of a failure is logged, as its message may quote the key. */
  private static void log(String what, Throwable failure) {
    LOG.debug("{} a listen key failed with {}", what, failure.getClass().getSimpleName());
  }
}
