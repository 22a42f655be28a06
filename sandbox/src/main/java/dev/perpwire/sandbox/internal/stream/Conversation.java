package dev.perpwire.sandbox.internal.stream;

/** A venue's side of one socket. Every method is called under the engine's lock. */
public interface Conversation {
  default void open(long now) {}

  void onText(String text, long now);

  /** A ping of the WebSocket protocol, which has been answered already. */
  default void onProtocolPing(long now) {}

  default void onProtocolPong() {}

  /** Called often while the venue's clock runs, and once after it has jumped. */
  void tick(long now);
}
