package dev.perpwire.internal.platform;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Opens a WebSocket, once. */
public interface Connector {
  /** Returns at once. Events follow on another thread, one at a time. */
  Link connect(Handshake handshake, Events events);

  /** A socket that is open or opening. Neither method blocks. */
  interface Link {
    /** If the text cannot be sent, the socket fails. */
    void send(String text);

    /**
     * Sends a Close frame. The future ends with the connection, which is cut if that takes long.
     */
    CompletableFuture<?> close();
  }

  /** What happens to a socket. */
  interface Events {
    void opened();

    void received(byte[] utf8);

    /** The venue has closed the socket. */
    void closed(int code, String reason);

    /** A message was past this limit, and the socket is of no more use. */
    void exceeded(String limit);

    /**
     * The socket broke, or never opened.
     *
     * @param refusal the answer to the handshake, if there was one and it was no upgrade
     */
    void failed(Throwable cause, @Nullable HttpReply refusal);
  }
}
