package dev.perpwire.sandbox.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The operations that are answered from state rather than from the document's example. */
public final class Routes {
  /** Returns the reply's payload, in any form that {@link Row#toJson} takes. */
  public interface Handler {
    Object handle(Call call);
  }

  private final String prefix;
  private final Map<String, Handler> handlers = new HashMap<>();

  public Routes(String prefix) {
    this.prefix = prefix;
  }

  public void get(String path, Handler handler) {
    handlers.put("GET " + prefix + path, handler);
  }

  public void post(String path, Handler handler) {
    handlers.put("POST " + prefix + path, handler);
  }

  public void put(String path, Handler handler) {
    handlers.put("PUT " + prefix + path, handler);
  }

  public void delete(String path, Handler handler) {
    handlers.put("DELETE " + prefix + path, handler);
  }

  Optional<Handler> find(Operation operation) {
    return Optional.ofNullable(handlers.get(operation.method() + " " + operation.path()));
  }
}
