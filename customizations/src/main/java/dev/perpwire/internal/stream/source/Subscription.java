package dev.perpwire.internal.stream.source;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.stream.GiveUpRule;
import dev.perpwire.internal.stream.RetryDelay;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.delivery.Recency;
import dev.perpwire.internal.stream.socket.ReconnectingSocket;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a {@link Multiplexer} knows about its request for one channel. Guarded by its lock. */
final class Subscription<M> implements Recency {
  private static final Duration EARLY_CHECK = Duration.ofSeconds(5);

  enum Phase {
    /** To be requested, once the socket is open and any pause is over. */
    WAITING,
    /** Requested, and neither acknowledged nor answered with data. */
    REQUESTED,
    ACTIVE
  }

  final FeedGroups<M> groups = new FeedGroups<>(this);
  final RetryDelay retryDelay;
  final GiveUpRule giveUp;
  final Channel<M> channel;
  private final ReconnectingSocket socket;
  private final long maxAgeNanos;
  private volatile long asOf;

  Phase phase = Phase.WAITING;

  /** Stands for the pause that it is waiting out, so that the end of an earlier one is ignored. */
  @Nullable Object pause;

  /** When it was last requested, or brought data that left it live. */
  long lastSign;

  /** Whether the venue may hold it, so that it must be ended before it is requested again. */
  boolean held;

  /** Whether the last request came after such an ending, which may have drawn an error itself. */
  boolean renewed;

  /** Whether it has been live on this socket. */
  boolean served;

  /** Requests in a row that did not make it live. */
  int unanswered;

  Subscription(Channel<M> channel, ReconnectingSocket socket, StreamContext context) {
    this.channel = channel;
    this.socket = socket;
    retryDelay = RetryDelay.ofSubscription(context.random());
    giveUp = GiveUpRule.forMarketData(context);
    maxAgeNanos = context.settings().maxSilence().toNanos();
  }

  @Override
  public long asOf() {
    return asOf;
  }

  @Override
  public boolean isOverdue(long now) {
    return now - asOf >= maxAgeNanos || socket.isOverdue(now);
  }

  /** The message in hand vouches for its data. */
  void refresh() {
    asOf = socket.sentAt();
  }

  /** Trades and candles are often silent, so they are checked in time to stay live. */
  boolean wantsEarlyCheck(long now) {
    long lead = Math.min(maxAgeNanos / 3, EARLY_CHECK.toNanos());
    return now - asOf >= maxAgeNanos - lead && !groups.isAnyPerishable();
  }

  /** The message that arrived at this time has left all its feeds live. */
  void noteLive(long now) {
    lastSign = now;
    served = true;
    unanswered = 0;
    retryDelay.working(now);
    giveUp.worked();
  }

  boolean isWorking() {
    return served && unanswered == 0;
  }

  /** The socket has gone, and with it all that the venue knew. */
  void disconnected(PerpwireException cause) {
    phase = Phase.WAITING;
    pause = null;
    held = false;
    served = false;
    unanswered = 0;
    groups.interrupted(cause);
  }
}
