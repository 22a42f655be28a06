package dev.perpwire.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.Connector;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.internal.platform.Platform;
import dev.perpwire.virtual.VirtualPlatform;
import dev.perpwire.virtual.VirtualProcess;
import dev.perpwire.virtual.VirtualTime;
import java.io.EOFException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import okhttp3.Request;
import okio.Buffer;

/** Sockets that the test plays, on virtual time. Everything runs on the test's thread. */
final class ScriptedPlatform extends VirtualProcess implements Connector {
  final List<Socket> sockets = new ArrayList<>();
  private final List<Runnable> blockedListeners = new ArrayList<>();
  private boolean listenersBlocked;

  ScriptedPlatform() {
    super(new VirtualTime(Instant.parse("2026-01-05T10:00:00Z"), Duration.ofDays(365)));
  }

  Platform open(Platform.Options options) {
    Platform virtual = VirtualPlatform.overOkHttp(this).open(options);
    return new Platform(virtual.clock(), this, virtual.random(), virtual.wire(), this);
  }

  /** The newest socket. */
  Socket socket() {
    settle();
    return sockets.get(sockets.size() - 1);
  }

  /** Passes time until there is a socket that has not been answered yet. */
  Socket nextSocket() {
    time()
        .runUntil(
            () -> !sockets.isEmpty() && sockets.get(sockets.size() - 1).isUnanswered(), FOREVER);
    return socket();
  }

  void advance(Duration by) {
    time().advance(by);
  }

  /** Runs all that is ready to run. */
  void settle() {
    time().settle();
  }

  /** No listener is called while {@code meanwhile} runs. */
  void withListenersBlocked(Runnable meanwhile) {
    listenersBlocked = true;
    meanwhile.run();
    listenersBlocked = false;
    blockedListeners.forEach(workers()::execute);
    blockedListeners.clear();
    settle();
  }

  @Override
  public Link connect(Handshake handshake, Events events) {
    Socket socket = new Socket(handshake.request(), events);
    sockets.add(socket);
    return socket;
  }

  @Override
  public Executor listeners() {
    return task -> {
      if (listenersBlocked) {
        blockedListeners.add(task);
      } else {
        workers().execute(task);
      }
    };
  }

  /** The venue's end of a socket. */
  final class Socket implements Link {
    final Duration openedAt = time().elapsed();
    final Request handshake;
    private final List<String> sent = new ArrayList<>();
    private final Events events;
    boolean cancelled;
    boolean answered;

    Socket(Request handshake, Events events) {
      this.handshake = handshake;
      this.events = events;
    }

    boolean isUnanswered() {
      return !answered && !cancelled;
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
          new HttpReply(status, okhttp3.Headers.of(headers), new Buffer().writeUtf8(body), null));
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
    public CompletableFuture<?> close() {
      cancelled = true;
      return Futures.done();
    }
  }
}
