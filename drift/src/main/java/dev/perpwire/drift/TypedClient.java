package dev.perpwire.drift;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.perpwire.Exchange;
import dev.perpwire.PerpwireException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;

/**
 * Calls a read as a user would, with the client's signing, clock and rate limits. The class and
 * method come from the document, so a new operation is checked without a line being added here.
 */
final class TypedClient {
  private static final Gson GSON = new Gson();

  private final Object client;

  TypedClient(Exchange exchange) {
    client = exchange.client(AutoCloseable.class);
  }

  /** The client's {@code BrokerStreams} or {@code EdgexStreams}. */
  Object streams() {
    try {
      return client.getClass().getMethod("streams").invoke(client);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The client has no streams", e);
    }
  }

  /** Gives the call's failure, if it had one. */
  Optional<PerpwireException> call(Read read, JsonObject arguments) {
    JsonObject definition = read.definition();
    String id = read.id();
    String usualName = Character.toUpperCase(id.charAt(0)) + id.substring(1) + "Request";
    try {
      Class<?> requestType =
          Class.forName(
              "dev.perpwire.%s.model.%s"
                  .formatted(
                      Json.text(definition, "x-dialect", ""),
                      Json.text(definition, "x-request-name", usualName)));
      Object api = client.getClass().getMethod(Json.text(definition, "tags", "")).invoke(client);
      api.getClass()
          .getMethod(Json.text(definition, "x-method", id), requestType)
          .invoke(api, GSON.fromJson(arguments, requestType));
      return Optional.empty();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof PerpwireException failure) {
        return Optional.of(failure);
      }
      throw new IllegalStateException("The client broke down in " + id, e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The client has no method for " + id, e);
    }
  }
}
