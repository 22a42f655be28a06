package dev.perpwire.internal.stream;

import dev.perpwire.AuthenticationException;
import dev.perpwire.ConnectionException;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.http.MessageDecoder;
import dev.perpwire.internal.http.Redactor;
import dev.perpwire.internal.http.SocketFailures;
import dev.perpwire.internal.platform.Connector;
import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.internal.session.Session;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A WebSocket that is opened again whenever it breaks or falls silent. Its owner gives it a lock,
 * which it holds whenever it calls the {@link Handler}, except for the handshake.
 */
public final class ReconnectingSocket {
  private static final Logger LOG = LoggerFactory.getLogger(ReconnectingSocket.class);
  private static final Duration LONGEST_TICK = Duration.ofSeconds(1);
  private static final int TICKS_IN_A_SILENCE = 4;

  /** The socket's owner. None of this may block or run the user's code, but for the handshake. */
  public interface Handler {
    /** Makes the request for one attempt. A failure counts as that attempt's. */
    CompletableFuture<Handshake> handshake(CallContext context);

    void opened();

    /** Whatever this throws drops the socket. */
    void received(Message message);

    /** The socket broke or an attempt failed. Another attempt follows. */
    void interrupted(PerpwireException cause);

    /** Whether to give up after this failure. */
    default boolean isFatal(PerpwireException cause) {
      return cause instanceof AuthenticationException;
    }

    /** The socket has given up, or the client has closed. */
    void ended(PerpwireException cause);

    /** Called at least once a second while the socket is open. */
    default void tick() {}
  }

  private final RetryDelay retryDelay;
  private final Runnable closer = this::endWithClient;
  private final StreamContext context;
  private final Object lock;
  private final Heartbeat heartbeat;
  private final Handler handler;
  private final Duration tick;
  private SocketFailures failures;

  /** Null when stopped. The events of any other attempt are late, and ignored. */
  private @Nullable Attempt current;

  /** No attempt starts before this, even if the socket is stopped and started meanwhile. */
  private long notBefore;

  private long lastHeard;

  public ReconnectingSocket(
      StreamContext context, Object lock, Heartbeat heartbeat, Handler handler) {
    this.context = context;
    this.lock = lock;
    this.heartbeat = heartbeat;
    this.handler = handler;
    retryDelay = RetryDelay.pausingFirst(context.random());
    Duration share = context.settings().maxSilence().dividedBy(TICKS_IN_A_SILENCE);
    tick = Durations.min(share, LONGEST_TICK);
    failures = failures(context.session(), List.of());
    notBefore = context.nanoTime();
  }

  /** Starts connecting, unless it has. */
  public void start() {
    synchronized (lock) {
      if (current == null) {
        attempt();
        context.onClose(closer);
      }
    }
  }

  /** Closes the socket without telling the handler. It can be started again. */
  public void stop() {
    synchronized (lock) {
      abandon();
      context.offClose(closer);
    }
  }

  public boolean isOpen() {
    synchronized (lock) {
      return current != null && current.open;
    }
  }

  /** Sends the text if the socket is open. */
  public void send(String text) {
    synchronized (lock) {
      if (current != null && current.open && current.link != null) {
        current.link.send(text);
      }
    }
  }

  /**
   * The message in hand is what the socket was opened for, so the next pause can be short. Returns
   * when it arrived.
   */
  public long working() {
    synchronized (lock) {
      retryDelay.working(lastHeard);
      return lastHeard;
    }
  }

  /** Treats the socket as broken. The handler hears of it before this returns. */
  public void drop(PerpwireException cause) {
    drop(cause, Duration.ZERO);
  }

  private void drop(PerpwireException cause, Duration shortestPause) {
    synchronized (lock) {
      if (current == null) {
        return;
      }
      if (handler.isFatal(cause)) {
        end(cause);
        return;
      }
      Duration pause =
          Collections.max(List.of(retryDelay.after(cause, context.nanoTime()), shortestPause));
      LOG.info("Reconnecting in {} ms. {}", pause.toMillis(), cause.getMessage());
      notBefore = context.nanoTime() + pause.toNanos();
      abandon();
      attempt();
      handler.interrupted(cause);
    }
  }

  /** Types the venue's errors, masking the secrets of the latest handshake too. */
  public SocketFailures failures() {
    synchronized (lock) {
      return failures;
    }
  }

  private void endWithClient() {
    end(StreamContext.clientClosed());
  }

  private void end(PerpwireException cause) {
    synchronized (lock) {
      if (current != null) {
        stop();
        handler.ended(cause);
      }
    }
  }

  private void abandon() {
    Attempt old = current;
    current = null;
    if (old != null && old.link != null) {
      old.link.cancel();
    }
  }

  private void attempt() {
    Attempt attempt = new Attempt();
    current = attempt;
    Duration pause = Duration.ofNanos(Math.max(0, notBefore - context.nanoTime()));
    if (pause.isZero()) {
      attempt.prepare();
    } else {
      context.schedule(pause, () -> attempt.ifCurrent(attempt::prepare));
    }
  }

  private static SocketFailures failures(Session session, List<String> moreSecrets) {
    Keys keys = session.settings().keys();
    List<String> secrets = new ArrayList<>(moreSecrets);
    secrets.addAll(keys == null ? List.of() : keys.secrets());
    return new SocketFailures(session.dialect().replies(), new Redactor(secrets), session.clock());
  }

  private final class Attempt implements Connector.Events {
    private final MessageDecoder decoder = new MessageDecoder();
    private Connector.@Nullable Link link;
    private volatile boolean authenticated;
    private boolean open;
    private long lastPing;

    void prepare() {
      context.call(
          handler::handshake, handshake -> ifCurrent(() -> connect(handshake)), this::fail);
    }

    private void connect(Handshake handshake) {
      authenticated = handshake.authenticated();
      failures = failures(context.session(), handshake.secrets());
      link = context.connector().connect(handshake.request(), this);
    }

    @Override
    public void opened() {
      ifCurrent(() -> {
        open = true;
        lastHeard = context.nanoTime();
        lastPing = lastHeard;
        context.schedule(tick, () -> ifCurrent(this::check));
        handler.opened();
      });
    }

    @Override
    public void received(byte[] utf8) {
      synchronized (lock) {
        if (!equals(current)) {
          return;
        }
        lastHeard = context.nanoTime();
        try {
          handler.received(new Message(utf8, decoder, failures.redactor()));
        } catch (Message.PastLimit e) {
          exceeded(String.valueOf(e.getMessage()));
        } catch (Throwable e) { // An Error would end OkHttp's thread and leave the books live.
          fail(context.typed(e));
        }
      }
    }

    @Override
    public void closed(int code, String reason) {
      String summary =
          "The venue closed the socket with code %d '%s'"
              .formatted(code, failures().redactor().excerpt(reason));
      fail(new ConnectionException(Failure.of(summary)));
    }

    @Override
    public void exceeded(String limit) {
      fail(new UnreadableReplyException(Failure.of("A message is past a limit: " + limit)));
    }

    @Override
    public void failed(Throwable cause, @Nullable HttpReply refusal) {
      if (refusal == null) {
        fail(failures().broken(cause));
        return;
      }

      SocketFailures.Refused refused = failures().refusedHandshake(refusal, authenticated);
      ifCurrent(() -> drop(refused.failure(), refused.retryAfter()));
    }

    private void check() {
      long now = context.nanoTime();
      if (now - lastHeard >= heartbeat.deadAfter().toNanos()) {
        String summary = "The socket was silent for " + heartbeat.deadAfter().toSeconds() + " s";
        drop(new ConnectionException(Failure.of(summary)));
        return;
      }
      if (now - lastPing >= heartbeat.interval().toNanos()) {
        lastPing = now;
        send(heartbeat.ping().apply(context.session().clock().millis()));
      }
      context.schedule(tick, () -> ifCurrent(this::check));
      handler.tick();
    }

    private void fail(PerpwireException cause) {
      ifCurrent(() -> drop(cause));
    }

    private void ifCurrent(Runnable step) {
      synchronized (lock) {
        if (equals(current)) {
          step.run();
        }
      }
    }
  }
}
