package dev.perpwire.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.internal.stream.StreamContext;
import java.io.EOFException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import okhttp3.MediaType;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;

/** Sockets that the test plays, and time that it moves. Everything runs on the test's thread. */
final class FakePlatform implements StreamContext.Platform {
  private record Alarm(long due, long order, CompletableFuture<Void> ring) {}

  final List<Socket> sockets = new ArrayList<>();
  private final Queue<Alarm> alarms =
      new PriorityQueue<>(Comparator.comparingLong(Alarm::due).thenComparingLong(Alarm::order));
  private final Queue<Runnable> work = new ArrayDeque<>();
  private final Queue<Runnable> deliveries = new ArrayDeque<>();
  private boolean listenersBlocked;
  private long alarmsSet;
  private long nanos;

  /** The newest socket. */
  Socket socket() {
    settle();
    return sockets.get(sockets.size() - 1);
  }

  /** Passes time until there is a socket that has not been answered yet. */
  Socket nextSocket() {
    while (sockets.isEmpty() || socket().answered || socket().cancelled) {
      advance(Duration.ofNanos(alarms.element().due() - nanos));
    }
    return socket();
  }

  void advance(Duration by) {
    long until = nanos + by.toNanos();
    settle();
    while (!alarms.isEmpty() && alarms.peek().due() <= until) {
      Alarm alarm = alarms.remove();
      nanos = alarm.due();
      alarm.ring().complete(null);
      settle();
    }
    nanos = until;
  }

  /** Runs all that is ready to run. */
  void settle() {
    while (!work.isEmpty() || (!listenersBlocked && !deliveries.isEmpty())) {
      (work.isEmpty() ? deliveries : work).remove().run();
    }
  }

  /** No listener is called while {@code meanwhile} runs. */
  void withListenersBlocked(Runnable meanwhile) {
    listenersBlocked = true;
    meanwhile.run();
    listenersBlocked = false;
    settle();
  }

  @Override
  public long nanoTime() {
    return nanos;
  }

  @Override
  public CompletableFuture<Void> after(Duration delay) {
    Alarm alarm = new Alarm(nanos + delay.toNanos(), alarmsSet++, new CompletableFuture<>());
    alarms.add(alarm);
    return alarm.ring();
  }

  @Override
  public Link connect(Request handshake, Events events) {
    Socket socket = new Socket(handshake, events);
    sockets.add(socket);
    return socket;
  }

  @Override
  public Executor workers() {
    return work::add;
  }

  @Override
  public Executor listeners() {
    return deliveries::add;
  }

  @Override
  public void close() {}

  /** The venue's end of a socket. */
  final class Socket implements Link {
    final Duration openedAt = Duration.ofNanos(nanos);
    final Request handshake;
    private final List<String> sent = new ArrayList<>();
    private final Events events;
    boolean cancelled;
    boolean answered;

    Socket(Request handshake, Events events) {
      this.handshake = handshake;
      this.events = events;
    }

    Socket accept() {
      answered = true;
      events.opened();
      settle();
      return this;
    }

    void refuse(int status, String body, String... headers) {
      answered = true;
      events.failed(
          new EOFException(),
          new Response.Builder()
              .request(handshake)
              .protocol(Protocol.HTTP_1_1)
              .code(status)
              .message("Refused")
              .headers(okhttp3.Headers.of(headers))
              .body(ResponseBody.create(body, MediaType.get("text/plain")))
              .build());
      settle();
    }

    void push(String... messages) {
      for (String message : messages) {
        events.received(message.getBytes(UTF_8));
        settle();
      }
    }

    void drop() {
      events.failed(new EOFException(), null);
      settle();
    }

    /** What the client has sent since this was last asked. */
    List<String> takeSent() {
      settle();
      List<String> taken = List.copyOf(sent);
      sent.clear();
      return taken;
    }

    /** {@link #takeSent} without heartbeats. */
    List<String> takeRequests() {
      return takeSent().stream().filter(text -> !text.matches(".*\"p[io]ng\".*")).toList();
    }

    @Override
    public void send(String text) {
      sent.add(text);
    }

    @Override
    public void cancel() {
      cancelled = true;
    }
  }
}
