package dev.perpwire.sandbox;

import static java.util.Objects.requireNonNull;

import dev.perpwire.sandbox.internal.stream.Connection;
import dev.perpwire.sandbox.internal.stream.Frame;
import dev.perpwire.sandbox.internal.stream.StreamServer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The WebSockets of a {@link Sandbox}, and the ways to make them fail. DOEX has none.
 *
 * <pre>{@code
 * sandbox.streams().inject(StreamFrame.Kind.BOOK, StreamFault.skip());
 * sandbox.setPrice(sandbox.symbol(), new BigDecimal("64000")); // This change is lost.
 * }</pre>
 *
 * <p>A push is queued before the call that caused it returns. Every method is thread-safe.
 */
public final class SandboxStreams {
  /**
   * The operation id of a handshake, in {@link Sandbox#requests} and for {@link Sandbox#inject}.
   */
  public static final String HANDSHAKE = "openStream";

  private final StreamServer server;
  private final String url;

  SandboxStreams(StreamServer server, String url) {
    this.server = server;
    this.url = url;
  }

  /** The address to give a client, such as {@code ws://127.0.0.1:49152}. */
  public String url() {
    return url;
  }

  /** How many sockets are open, stalled ones included. */
  public int connections() {
    return server.each(connection -> connection).size();
  }

  /**
   * A name for each topic that a socket is being sent: edgeX's channel, the brokers' topic and
   * symbol as in {@code kline_1m.BTC-SWAP-USDT}, or {@code account} for a private socket.
   */
  public List<String> subscriptions() {
    return server.each(Connection::subscriptions).stream().flatMap(List::stream).toList();
  }

  /** Hangs up on every socket at once, with no close frame. Queued frames can be lost. */
  public void drop() {
    server.forEach(Connection::drop);
  }

  /** Ends every socket with the close code 1001, as a venue that restarts would. */
  public void closeAll() {
    server.forEach(Connection::close);
  }

  /** Leaves every socket open but silent for good, heartbeats included. New sockets work. */
  public void stall() {
    server.forEach(Connection::stall);
  }

  /**
   * Forgets every subscription without a word, while heartbeats go on. A new subscription works,
   * and a private stream needs a new socket.
   */
  public void losePushes() {
    server.forEach(Connection::unsubscribeAll);
  }

  /**
   * Ends every listen key of BHEX or ACE now. As on those venues, an open socket is left alone, and
   * a renewal still seems to succeed.
   */
  public void expireListenKeys() {
    server.expireListenKeys();
  }

  /**
   * Queues a fault for one frame of this kind, on whichever socket it goes. Faults queued for the
   * same kind strike successive frames, and take precedence over the {@linkplain #faults policy}.
   */
  public void inject(StreamFrame.Kind kind, StreamFault fault) {
    server.inject(
        Frame.Kind.valueOf(requireNonNull(kind, "kind").name()),
        requireNonNull(fault, "fault").effect());
  }

  /**
   * Sets the policy that chooses a fault, or none, for each frame without an injected one. It
   * replaces the previous policy, and is called for one frame at a time, in order, while the venue
   * stands still. So it can draw on a seeded generator, but must neither block nor call the
   * sandbox.
   */
  public void faults(Function<StreamFrame, Optional<StreamFault>> policy) {
    requireNonNull(policy, "policy");
    server.policy(frame -> policy.apply(new StreamFrame(frame)).map(StreamFault::effect));
  }
}
