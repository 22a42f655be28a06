package dev.perpwire.sandbox.internal.stream;

import dev.perpwire.sandbox.internal.Failures;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.http.StreamSocket;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.java_websocket.framing.CloseFrame;

/** One client's socket and its subscriptions. Every method needs the engine's lock. */
public final class Connection {
  private final StreamSocket socket;
  private final Book book;
  private final Function<Frame, Optional<FrameFault>> faults;
  private final Failures failures;
  private final Map<String, Topic> topics = new LinkedHashMap<>();
  private final Map<String, Frame> heldBack = new HashMap<>();
  private final FrameFault.Outlet outlet = new SocketOutlet();

  Connection(
      StreamSocket socket,
      Book book,
      Function<Frame, Optional<FrameFault>> faults,
      Failures failures) {

    this.socket = socket;
    this.book = book;
    this.faults = faults;
    this.failures = failures;
  }

  /** Starts a topic, in place of any of the same name. */
  public void subscribe(String name, Topic topic, long now) {
    unsubscribe(name);
    topics.put(name, topic);
    book.listen(topic);
    topic.start(now);
  }

  public void unsubscribe(String name) {
    Topic topic = topics.remove(name);
    if (topic != null) {
      book.stopListening(topic);
      heldBack.remove(name);
    }
  }

  public void unsubscribeAll() {
    subscriptions().forEach(this::unsubscribe);
  }

  /** Sends a frame, unless a fault strikes it. */
  public void send(Frame frame) {
    if (!isTalking()) {
      return;
    }
    Frame earlier = heldBack.remove(frame.topic());
    try {
      faults
          .apply(frame)
          .ifPresentOrElse(fault -> fault.play(frame, outlet), () -> outlet.write(frame));
    } catch (RuntimeException | AssertionError e) {
      // A test's policy or rewrite must not stop the venue half-way through a trade.
      failures.report("A stream's fault failed", e);
      outlet.write(frame);
    }
    if (earlier != null) {
      outlet.write(earlier);
    }
  }

  public void sendProtocolPing() {
    socket.sendProtocolPing();
  }

  /** Ends the connection with the close frame "going away". */
  public void close() {
    socket.close(CloseFrame.GOING_AWAY);
  }

  /** Ends the connection without a close frame. */
  public void drop() {
    socket.drop();
  }

  public void stall() {
    socket.stall();
  }

  public List<String> subscriptions() {
    return List.copyOf(topics.keySet());
  }

  boolean isOpen() {
    return socket.isOpen();
  }

  boolean isTalking() {
    return socket.isOpen() && !socket.isSilent();
  }

  void flush(long now) {
    topics.values().forEach(topic -> topic.flush(now));
  }

  private final class SocketOutlet implements FrameFault.Outlet {
    @Override
    public void write(Frame frame) {
      socket.send(frame.text(), frame.gzip());
    }

    @Override
    public void holdBack(Frame frame) {
      heldBack.put(frame.topic(), frame);
    }

    @Override
    public void stall() {
      socket.stall();
    }

    @Override
    public void cut() {
      socket.cut();
    }
  }
}
