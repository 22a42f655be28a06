package dev.perpwire.internal.stream.socket;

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
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.RetryDelay;
import dev.perpwire.internal.stream.StreamContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A WebSocket that is opened again whenever it breaks, falls silent or lags. Its owner gives it a
 * lock, which it holds whenever it calls the {@link Handler}, except for the handshake.
 */
public final class ReconnectingSocket {
  private static final Logger LOG = LoggerFactory.getLogger(ReconnectingSocket.class);
  private static final Duration LONGEST_TICK = Duration.ofSeconds(1);
  private static final int PINGS_IN_A_SILENCE = 3;
  private static final int TICKS_IN_A_PING = 2;

  /** The socket's owner. None of this may block or run the user's code, but for the handshake. */
  public interface Handler {
    /** Makes the request for one attempt. A failure counts as that attempt's. */
    CompletableFuture<Handshake> handshake(CallContext context);

    void opened();

    /** Whatever this throws drops the socket. */
    void received(Message message);

    /** A message holds too much to be read. True if the socket can do without it. */
    default boolean skips(PerpwireException cause) {
      return false;
    }

    /** The socket broke or an attempt failed. Another attempt follows. */
    void interrupted(PerpwireException cause);

    /** Whether to give up after this failure. */
    default boolean givesUpAfter(PerpwireException cause) {
      return false;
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
  private final RoundTrips roundTrips;
  private final Duration pingInterval;
  private final Duration tick;
  private SocketFailures failures;

  /** Null when stopped. The events of any other attempt are late, and ignored. */
  private @Nullable Attempt current;

  /** No attempt starts before this, even if the socket is stopped and started meanwhile. */
  private long notBefore;

  private volatile long lastHeard;
  private volatile long sentAt;

  public ReconnectingSocket(
      StreamContext context, Object lock, Heartbeat heartbeat, Handler handler) {
    this.context = context;
    this.lock = lock;
    this.heartbeat = heartbeat;
    this.handler = handler;
    retryDelay = RetryDelay.ofSocket(context.random());
    Duration maxSilence = context.settings().maxSilence();
    roundTrips = new RoundTrips(maxSilence);
    pingInterval = Durations.min(heartbeat.interval(), maxSilence.dividedBy(PINGS_IN_A_SILENCE));
    tick = Durations.min(pingInterval.dividedBy(TICKS_IN_A_PING), LONGEST_TICK);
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

  /** The message in hand answers a ping of ours. */
  public void ponged() {
    synchronized (lock) {
      roundTrips.answered(lastHeard);
      sentAt = lastHeard - roundTrips.delay(lastHeard);
    }
  }

  /** About when the venue sent the latest message. It takes no lock. */
  public long sentAt() {
    return sentAt;
  }

  /**
   * Whether the open socket is about to be dropped for its silence or its lag. It takes no lock.
   */
  public boolean isOverdue(long now) {
    return roundTrips.isLate(now) || now - lastHeard >= heartbeat.deadAfter().toNanos();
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
      if (handler.givesUpAfter(cause)) {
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
    if (old != null) {
      old.end();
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

  private static PerpwireException pastLimit(String limit) {
    return new UnreadableReplyException(Failure.of("A message is past a limit: " + limit));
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
    private Runnable callOff = () -> {};
    private volatile boolean authenticated;
    private boolean open;
    private long lastPing;
    private long lastAwake;

    void prepare() {
      callOff =
          context.call(
              handler::handshake, handshake -> ifCurrent(() -> connect(handshake)), this::fail);
    }

    void end() {
      callOff.run();
      if (link != null) {
        context.session().cleanUp().add(link.close());
      }
    }

    private void connect(Handshake handshake) {
      authenticated = handshake.authenticated();
      failures = failures(context.session(), handshake.secrets());
      link = context.connector().connect(handshake, this);
    }

    @Override
    public void opened() {
      ifCurrent(() -> {
        open = true;
        lastHeard = context.nanoTime();
        sentAt = lastHeard;
        lastAwake = lastHeard;
        roundTrips.opened(lastHeard);
        ping(lastHeard); // Its answer comes before any subscription's.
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
        long now = context.nanoTime();
        if (dropIfOverdue(now)) {
          return;
        }
        noticePause(now);
        lastHeard = now;
        sentAt = now - roundTrips.delay(now);
        try {
          String excess = MessageDecoder.excess(utf8);
          if (excess == null) {
            handler.received(new Message(utf8, decoder, failures.redactor()));
          } else if (!handler.skips(pastLimit(excess))) {
            exceeded(excess);
          }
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
      fail(pastLimit(limit));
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
      if (dropIfOverdue(now)) {
        return;
      }
      noticePause(now);
      if (now - lastPing >= pingInterval.toNanos()) {
        ping(now);
      }
      context.schedule(tick, () -> ifCurrent(this::check));
      handler.tick();
    }

    /** A tick that is overdue shows that the process or the machine has stood still. */
    private void noticePause(long now) {
      long away = now - lastAwake;
      lastAwake = now;
      if (away > 2 * LONGEST_TICK.toNanos()) {
        roundTrips.wasAway(away);
        ping(now);
      }
    }

    private void ping(long now) {
      lastPing = now;
      roundTrips.pinged(now);
      send(heartbeat.ping().apply(context.session().clock().millis()));
    }

    private boolean dropIfOverdue(long now) {
      if (!isOverdue(now)) {
        return false;
      }
      String summary =
          roundTrips.isLate(now)
              ? "The socket is silent or late: it has answered no ping of the last %d ms"
                  .formatted(context.settings().maxSilence().toMillis())
              : "The socket was silent for " + heartbeat.deadAfter().toSeconds() + " s";
      drop(new ConnectionException(Failure.of(summary)));
      return true;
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
