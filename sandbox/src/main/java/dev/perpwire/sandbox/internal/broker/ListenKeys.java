package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Ids;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The keys to the user stream, each with the time at which it expires. Thread-safe. */
final class ListenKeys {
  private static final String PATH = "/v1/userDataStream";
  private static final long LIFE_MILLIS = Duration.ofMinutes(60).toMillis();

  private final Ids ids;
  private final Map<String, Long> expiries = new ConcurrentHashMap<>();

  ListenKeys(Ids ids) {
    this.ids = ids;
  }

  /** The venue answers a renewal or a deletion alike, whether or not it knows the key. */
  void register(Routes routes) {
    routes.post(PATH, call -> new Row().put("listenKey", create(call.now())));
    routes.put(
        PATH,
        call -> {
          String key = call.parameters().text("listenKey");
          if (isValid(key, call.now())) {
            expiries.replace(key, call.now() + LIFE_MILLIS);
          }
          return new Row();
        });
    routes.delete(
        PATH,
        call -> {
          expiries.remove(call.parameters().text("listenKey"));
          return new Row();
        });
  }

  boolean isValid(String key, long now) {
    return now < expiries.getOrDefault(key, Long.MIN_VALUE);
  }

  void expireAll() {
    expiries.clear();
  }

  private String create(long now) {
    expiries.values().removeIf(expiry -> expiry <= now);
    String key = (ids.uuids().get() + "-" + ids.uuids().get()).replace("-", "");
    expiries.put(key, now + LIFE_MILLIS);
    return key;
  }
}
