package dev.perpwire.internal.stream;

import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.http.ReplyFormat.Refusal;
import dev.perpwire.internal.stream.Subscription.Phase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Many channels on one socket, which is open while any feed needs it. A channel that goes wrong or
 * falls silent is subscribed afresh, and the others are left alone.
 */
public final class Multiplexer {
  private static final Logger LOG = LoggerFactory.getLogger(Multiplexer.class);
  private static final Duration ANSWER_TIME = Duration.ofSeconds(10);

  /** Unanswered requests after which the socket is replaced, if it serves no other channel. */
  private static final int PATIENCE_ALONE = 2;

  /** The same for a channel that used to work, where a new socket would disturb others. */
  private static final int PATIENCE_IN_COMPANY = 5;

  private final Object lock = new Object();
  private final Map<String, Subscription<?>> subscriptions = new LinkedHashMap<>();

  /** Those in the phase {@code REQUESTED}, oldest first. */
  private final Set<Subscription<?>> requested = new LinkedHashSet<>();

  /** Errors that name no channel. They belong to the requests that are left unanswered. */
  private final List<Refusal> unexplained = new ArrayList<>();

  private final StreamContext context;
  private final ChannelProtocol protocol;
  private final ReconnectingSocket socket;

  /** Set while errors cannot be told apart in any other way. */
  private boolean oneAtATime;

  /** Why the socket is down, for feeds that join meanwhile. */
  private @Nullable PerpwireException outage;

  public Multiplexer(StreamContext context, ChannelProtocol protocol) {
    this.context = context;
    this.protocol = protocol;
    socket = new ReconnectingSocket(context, lock, protocol.heartbeat(), new SocketHandler());
  }

  /** The updates that {@code updatesIn} finds in a channel's messages. It may throw. */
  public <M, U> Source<U> source(Channel<M> channel, Function<M, List<U>> updatesIn) {
    return new Source<>() {
      @Override
      <T> void attach(FeedKind<U, T> kind, QueuedFeed<T> feed) {
        synchronized (lock) {
          Subscription<M> subscription = subscription(channel);
          if (subscription.topics.add(updatesIn, kind, feed)) {
            if (outage != null) {
              feed.interrupted(outage);
            }
            if (subscription.phase == Phase.ACTIVE) {
              subscription.phase = Phase.WAITING; // The new topic needs a first message too.
            }
          }
          socket.start();
          requestIfDue(subscription);
          feed.onEnd(() -> detach(subscription, feed));
        }
      }
    };
  }

  @SuppressWarnings("unchecked") // A channel's name stands for the type of its messages.
  private <M> Subscription<M> subscription(Channel<M> channel) {
    return (Subscription<M>)
        subscriptions.computeIfAbsent(
            channel.name(), name -> new Subscription<>(channel, context.random()));
  }

  private void detach(Subscription<?> subscription, QueuedFeed<?> feed) {
    synchronized (lock) {
      subscription.topics.remove(feed);
      // An unanswered request stays, or its error would be blamed on another.
      if (subscription.phase != Phase.REQUESTED) {
        removeIfUnused(subscription);
      }
      if (subscriptions.values().stream().allMatch(other -> other.topics.isEmpty())) {
        socket.stop();
        subscriptions.clear();
        forgetRequests(null);
      }
    }
  }

  private boolean removeIfUnused(Subscription<?> subscription) {
    if (!subscription.topics.isEmpty()) {
      return false;
    }
    if (subscriptions.remove(subscription.channel.name(), subscription) && subscription.held) {
      socket.send(subscription.channel.unsubscribe());
    }
    return true;
  }

  private void forgetRequests(@Nullable PerpwireException cause) {
    requested.clear();
    unexplained.clear();
    oneAtATime = false;
    outage = cause;
  }

  /** A copy, since most steps can remove one. */
  private List<Subscription<?>> all() {
    return List.copyOf(subscriptions.values());
  }

  private void requestIfDue(Subscription<?> subscription) {
    if (subscription.phase != Phase.WAITING
        || !socket.isOpen()
        || subscription.pause != null
        || (oneAtATime && !requested.isEmpty())
        || removeIfUnused(subscription)) {
      return;
    }
    subscription.renewed = subscription.held;
    if (subscription.held) {
      socket.send(subscription.channel.unsubscribe());
    }
    socket.send(subscription.channel.subscribe());
    subscription.held = true;
    subscription.phase = Phase.REQUESTED;
    subscription.lastSign = context.nanoTime();
    requested.add(subscription);
  }

  /** Requests the channel again, after a pause that grows while it keeps going wrong. */
  private void retry(Subscription<?> subscription, PerpwireException cause) {
    if (subscription.phase == Phase.WAITING) {
      return;
    }
    LOG.debug("Subscribing to {} again. {}", subscription.channel.name(), cause.getMessage());
    Duration pause = subscription.retryDelay.after(cause, context.nanoTime());
    requested.remove(subscription);
    subscription.phase = Phase.WAITING;
    if (pause.isZero()) {
      requestIfDue(subscription);
    } else {
      Object token = new Object();
      subscription.pause = token;
      context.schedule(pause, () -> resume(subscription, token));
    }
  }

  private void resume(Subscription<?> subscription, Object pause) {
    synchronized (lock) {
      if (pause.equals(subscription.pause)) {
        subscription.pause = null;
        requestIfDue(subscription);
      }
    }
  }

  private <M> void deliver(Subscription<M> subscription, Message message) {
    answered(subscription);
    PerpwireException fault;
    try {
      fault = subscription.topics.accept(message.decode(subscription.channel.codec()), context);
    } catch (UnreadableReplyException e) {
      subscription.interrupted(e);
      fault = e;
    }
    if (fault == null) {
      noteIfLive(subscription);
    } else {
      retry(subscription, fault);
    }
  }

  private void confirm(Subscription<?> subscription) {
    answered(subscription);
    subscription.topics.forEach(Topic::confirmed);
    noteIfLive(subscription);
  }

  private void answered(Subscription<?> subscription) {
    if (subscription.phase == Phase.REQUESTED) {
      subscription.phase = Phase.ACTIVE;
      requested.remove(subscription);
      removeIfUnused(subscription);
      assignErrors();
    }
  }

  private void noteIfLive(Subscription<?> subscription) {
    if (subscription.topics.areLive()) {
      subscription.lastSign = socket.working();
      subscription.served = true;
      subscription.unanswered = 0;
      subscription.retryDelay.working(subscription.lastSign);
    }
  }

  /** Once there are as many errors as open requests, each request has had its error. */
  private void assignErrors() {
    if (unexplained.size() < requested.size()) {
      return;
    }
    List<Subscription<?>> refused = List.copyOf(requested);
    List<Refusal> errors = List.copyOf(unexplained);
    unexplained.clear();
    for (int i = 0; i < refused.size(); i++) {
      refuse(refused.get(i), errors.get(i), /* certain= */ !refused.get(i).renewed);
    }
  }

  private void refuse(Subscription<?> subscription, Refusal refusal, boolean certain) {
    PerpwireException cause = socket.failures().refused(subscription.channel.name(), refusal);
    subscription.held = false;
    if (!certain || cause instanceof UnavailableException || cause instanceof RateLimitException) {
      subscription.interrupted(cause);
      retry(subscription, cause);
    } else {
      requested.remove(subscription);
      subscriptions.remove(subscription.channel.name(), subscription);
      subscription.topics.forEach(topic -> topic.fail(cause));
    }
  }

  private void check(Subscription<?> subscription) {
    Duration quiet = Duration.ofNanos(context.nanoTime() - subscription.lastSign);
    if (subscription.phase == Phase.WAITING) {
      requestIfDue(subscription);
    } else if (subscription.phase == Phase.REQUESTED || !subscription.topics.areLive()) {
      if (quiet.compareTo(ANSWER_TIME) >= 0) {
        unanswered(subscription);
      }
    } else if (quiet.compareTo(context.settings().maxSilence()) >= 0) {
      PerpwireException cause = unavailable("was silent for", subscription, quiet);
      subscription.topics.forEach(topic -> topic.silent(cause));
      subscription.phase = Phase.WAITING;
      requestIfDue(subscription);
    }
  }

  private void unanswered(Subscription<?> subscription) {
    PerpwireException cause = unavailable("did not start within", subscription, ANSWER_TIME);
    subscription.unanswered++;
    boolean alone = subscriptions.values().stream().noneMatch(Multiplexer::isWorking);
    if (!unexplained.isEmpty()) {
      unexplained.clear();
      oneAtATime = true;
    } else if (alone
        ? subscription.unanswered >= PATIENCE_ALONE
        : subscription.served && subscription.unanswered >= PATIENCE_IN_COMPANY) {
      socket.drop(cause);
      return;
    }
    subscription.interrupted(cause);
    retry(subscription, cause);
  }

  private static boolean isWorking(Subscription<?> subscription) {
    return subscription.served && subscription.unanswered == 0;
  }

  private static PerpwireException unavailable(
      String what, Subscription<?> subscription, Duration time) {
    return new UnavailableException(
        Failure.of(
            "The channel %s %s %d ms"
                .formatted(subscription.channel.name(), what, time.toMillis())));
  }

  private final class SocketHandler implements ReconnectingSocket.Handler {
    @Override
    public CompletableFuture<Handshake> handshake(CallContext call) {
      return protocol.handshake(call);
    }

    @Override
    public void opened() {
      protocol.opened();
      outage = null;
      all().forEach(Multiplexer.this::requestIfDue);
    }

    @Override
    public void received(Message message) {
      ChannelProtocol.Meaning meaning;
      try {
        meaning = protocol.classify(message);
      } catch (UnreadableReplyException e) {
        for (Subscription<?> suspect : all()) { // It could have been any channel's.
          suspect.interrupted(e);
          retry(suspect, e);
        }
        return;
      }
      if (meaning instanceof ChannelProtocol.Data data) {
        Subscription<?> subscription = subscriptions.get(data.channel());
        if (subscription != null) {
          deliver(subscription, message);
        }
      } else if (meaning instanceof ChannelProtocol.Confirmed confirmed) {
        Subscription<?> subscription = subscriptions.get(confirmed.channel());
        if (subscription != null) {
          confirm(subscription);
        }
      } else if (meaning instanceof ChannelProtocol.Refused error) {
        refused(error);
      } else if (meaning instanceof ChannelProtocol.Ping ping) {
        socket.send(ping.answer());
      }
    }

    private void refused(ChannelProtocol.Refused error) {
      Subscription<?> named = subscriptions.get(error.channel());
      if (named != null) {
        refuse(named, error.refusal(), /* certain= */ true);
      } else if (error.channel() == null && !requested.isEmpty()) {
        unexplained.add(error.refusal());
      } else {
        LOG.debug("{}", socket.failures().refused("a request", error.refusal()).getMessage());
      }
      assignErrors();
    }

    @Override
    public void interrupted(PerpwireException cause) {
      protocol.interrupted(cause);
      forgetRequests(cause);
      all().forEach(subscription -> subscription.disconnected(cause));
    }

    @Override
    public boolean isFatal(PerpwireException cause) {
      return protocol.isFatal(cause);
    }

    @Override
    public void ended(PerpwireException cause) {
      all().forEach(subscription -> subscription.topics.forEach(topic -> topic.fail(cause)));
    }

    @Override
    public void tick() {
      all().forEach(Multiplexer.this::check);
      oneAtATime &= subscriptions.values().stream().anyMatch(it -> it.phase != Phase.ACTIVE);
    }
  }
}
