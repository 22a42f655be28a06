package dev.perpwire.sandbox.internal.http;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An HTTP reply, and how much of it reaches the client. */
public record Reply(
    Delivery delivery,
    int status,
    Map<String, String> headers,
    String body,
    @Nullable Upgrade upgrade) {
  /** An accepted WebSocket handshake. */
  public interface Upgrade {
    /** Begins the conversation, whose first frames are sent before this returns. */
    StreamSocket.Listener open(StreamSocket socket);
  }

  /** What becomes of the reply and the connection. */
  public enum Delivery {
    WHOLE,
    CUT_OFF,
    DROPPED,
    STALLED
  }

  private static final Map<String, String> JSON = Map.of("Content-Type", "application/json");

  public static final Reply DROP = new Reply(Delivery.DROPPED, 0, Map.of(), "");
  public static final Reply STALL = new Reply(Delivery.STALLED, 0, Map.of(), "");

  private Reply(Delivery delivery, int status, Map<String, String> headers, String body) {
    this(delivery, status, headers, body, null);
  }

  public static Reply upgrade(Upgrade upgrade) {
    return new Reply(Delivery.WHOLE, 101, Map.of(), "", upgrade);
  }

  public static Reply json(int status, String body) {
    return new Reply(Delivery.WHOLE, status, JSON, body);
  }

  public static Reply page(int status, String heading) {
    return new Reply(
        Delivery.WHOLE,
        status,
        Map.of("Content-Type", "text/html"),
        "<html><body><h1>" + heading + "</h1></body></html>");
  }

  public static Reply cutOff(String body) {
    return new Reply(Delivery.CUT_OFF, 200, JSON, body);
  }

  public Reply withHeader(String name, String value) {
    Map<String, String> all = new TreeMap<>(headers);
    all.put(name, value);
    return new Reply(delivery, status, all, body);
  }
}
