package dev.perpwire.sandbox.internal.http;

/** The venue's end of a WebSocket. No method blocks, or calls the {@link Listener} back. */
public interface StreamSocket {
  /** What the client does. */
  interface Listener {
    void onText(String text);

    /** The socket has answered it with a pong already, unless it is silent. */
    void onProtocolPing();

    void onProtocolPong();

    /** The connection has ended, by either side's doing, and {@link #isOpen} is false. */
    void onHangUp();
  }

  /** False once either side has closed it or hung up. A silent socket is open until a hang-up. */
  boolean isOpen();

  /** Whether it has been stalled. */
  boolean isSilent();

  /**
   * Queues a message. One for a socket that is silent or has ended is lost.
   *
   * @param gzip whether it travels compressed, in a binary frame
   */
  void send(String text, boolean gzip);

  void sendProtocolPing();

  /** Sends what is queued, and then a close frame. */
  void close(int code);

  /** Sends what is queued, and then nothing: no pong, and no answer to a close. */
  void stall();

  /** Sends what is queued, and then hangs up without a close frame. */
  void cut();

  /** Hangs up at once. What is queued can be lost. */
  void drop();
}
