package dev.perpwire.sandbox.internal.stream;

import dev.perpwire.sandbox.internal.Call;

/** The sockets that a dialect serves. */
public interface StreamRoutes {
  /** Begins the conversation on an accepted socket. */
  interface Opener {
    Conversation open(Connection connection, long now);
  }

  boolean serves(String path);

  /**
   * Judges a handshake, outside the engine's lock.
   *
   * @throws Refusal if the venue would not upgrade it
   */
  Opener admit(Call handshake);

  default void expireListenKeys() {}
}
