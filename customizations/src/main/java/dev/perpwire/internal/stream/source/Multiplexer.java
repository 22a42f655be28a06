package dev.perpwire.internal.stream.source;

import dev.perpwire.PerpwireException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.http.ReplyFormat.Refusal;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.assembly.FeedKind;
import dev.perpwire.internal.stream.delivery.QueuedFeed;
import dev.perpwire.internal.stream.socket.Message;
import dev.perpwire.internal.stream.socket.ReconnectingSocket;
import dev.perpwire.internal.stream.source.ChannelProtocol.Confirmed;
import dev.perpwire.internal.stream.source.ChannelProtocol.Data;
import dev.perpwire.internal.stream.source.ChannelProtocol.Meaning;
import dev.perpwire.internal.stream.source.ChannelProtocol.Other;
import dev.perpwire.internal.stream.source.ChannelProtocol.Ping;
import dev.perpwire.internal.stream.source.ChannelProtocol.Pong;
import dev.perpwire.internal.stream.source.ChannelProtocol.Refused;
import dev.perpwire.internal.stream.source.Subscription.Phase;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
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

  private final OpenRequests requested = new OpenRequests();
  private final SubscriptionPace pace = new SubscriptionPace();
  private final StreamContext context;
  private final ChannelProtocol protocol;
  private final ReconnectingSocket socket;

  private boolean waitsForPace;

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
          if (subscription.groups.add(updatesIn, kind, feed)) {
            if (outage != null) {
              feed.interrupted(outage);
            }
            if (subscription.phase == Phase.ACTIVE) {
              subscription.phase = Phase.WAITING; // The new group needs a first message too.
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
            channel.name(), name -> new Subscription<>(channel, socket, context));
  }

  private void detach(Subscription<?> subscription, QueuedFeed<?> feed) {
    synchronized (lock) {
      subscription.groups.remove(feed);
      // An unanswered request stays, or its error would be blamed on another.
      if (subscription.phase != Phase.REQUESTED) {
        removeIfUnused(subscription);
      }
      if (subscriptions.values().stream().allMatch(other -> other.groups.isEmpty())) {
        socket.stop();
        subscriptions.clear();
        requested.clear();
        outage = null;
      }
    }
  }

  private boolean removeIfUnused(Subscription<?> subscription) {
    if (!subscription.groups.isEmpty()) {
      return false;
    }
    if (subscriptions.remove(subscription.channel.name(), subscription) && subscription.held) {
      socket.send(subscription.channel.unsubscribe());
    }
    return true;
  }

  /** A copy, since most steps can remove one. */
  private List<Subscription<?>> all() {
    return List.copyOf(subscriptions.values());
  }

  private void requestIfDue(Subscription<?> subscription) {
    if (subscription.phase != Phase.WAITING
        || !socket.isOpen()
        || subscription.pause != null
        || !requested.allowAnother()
        || removeIfUnused(subscription)
        || !takeTurn()) {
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

  /** False if the request must wait, in which case all that are due are tried again later. */
  private boolean takeTurn() {
    long now = context.nanoTime();
    long wait = pace.untilNext(now);
    if (wait <= 0) {
      pace.requested(now);
    } else if (!waitsForPace) {
      waitsForPace = true;
      context.schedule(Duration.ofNanos(wait), this::requestAllDue);
    }
    return wait <= 0;
  }

  private void requestAllDue() {
    synchronized (lock) {
      waitsForPace = false;
      all().forEach(this::requestIfDue);
    }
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
    checkAge(subscription, context.nanoTime());
    answered(subscription);
    subscription.refresh();
    PerpwireException fault;
    try {
      fault = subscription.groups.accept(message.decode(subscription.channel.codec()), context);
    } catch (UnreadableReplyException e) {
      subscription.groups.interrupted(e);
      fault = e;
    }
    if (fault == null) {
      noteIfLive(subscription);
    } else {
      retry(subscription, fault);
    }
  }

  private void confirm(Subscription<?> subscription) {
    checkAge(subscription, context.nanoTime());
    answered(subscription);
    if (!subscription.groups.isAnyPerishable()) {
      subscription.refresh();
    }
    subscription.groups.confirmed();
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
    if (subscription.groups.areLive()) {
      subscription.noteLive(socket.working());
    }
  }

  private void assignErrors() {
    requested.assignErrors(
        (request, error) -> refuse(request, error, /* certain= */ !request.renewed));
  }

  private void refuse(Subscription<?> subscription, Refusal refusal, boolean certain) {
    PerpwireException cause = socket.failures().refused(subscription.channel.name(), refusal);
    subscription.held = false;
    if (!certain || !subscription.giveUp.givesUpAfter(cause)) {
      subscription.groups.interrupted(cause);
      retry(subscription, cause);
    } else {
      requested.remove(subscription);
      subscriptions.remove(subscription.channel.name(), subscription);
      subscription.groups.fail(cause);
    }
  }

  private void check(Subscription<?> subscription) {
    long now = context.nanoTime();
    checkAge(subscription, now);
    if (subscription.phase == Phase.WAITING) {
      requestIfDue(subscription);
    } else if (subscription.phase == Phase.REQUESTED || !subscription.groups.areLive()) {
      if (now - subscription.lastSign >= ANSWER_TIME.toNanos()) {
        unanswered(subscription);
      }
    } else if (subscription.wantsEarlyCheck(now)) {
      renew(subscription);
    }
  }

  /** It also runs before each message, so that listeners hear what readers have seen already. */
  private void checkAge(Subscription<?> subscription, long now) {
    if (subscription.isOverdue(now) && subscription.groups.isAnyLive()) {
      Duration age = Duration.ofNanos(now - subscription.asOf());
      subscription.groups.interrupted(unavailable("was silent for", subscription, age));
      renew(subscription);
    }
  }

  private void renew(Subscription<?> subscription) {
    if (subscription.phase == Phase.ACTIVE) {
      subscription.phase = Phase.WAITING;
      requestIfDue(subscription);
    }
  }

  private void unanswered(Subscription<?> subscription) {
    PerpwireException cause = unavailable("did not start within", subscription, ANSWER_TIME);
    subscription.unanswered++;
    boolean alone = subscriptions.values().stream().noneMatch(Subscription::isWorking);
    boolean isHopeless =
        alone
            ? subscription.unanswered >= PATIENCE_ALONE
            : subscription.served && subscription.unanswered >= PATIENCE_IN_COMPANY;
    if (!requested.askSinglyIfInDoubt() && isHopeless) {
      socket.drop(cause);
      return;
    }
    subscription.groups.interrupted(cause);
    retry(subscription, cause);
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
      requestAllDue();
    }

    @Override
    public void received(Message message) {
      Meaning meaning;
      try {
        meaning = protocol.classify(message);
      } catch (UnreadableReplyException e) {
        for (Subscription<?> suspect : all()) { // It could have been any channel's.
          suspect.groups.interrupted(e);
          retry(suspect, e);
        }
        return;
      }
      switch (meaning) {
        case Data(String channel) -> ifSubscribed(channel, known -> deliver(known, message));
        case Confirmed(String channel) -> ifSubscribed(channel, Multiplexer.this::confirm);
        case Refused error -> refused(error);
        case Ping(String answer) -> socket.send(answer);
        case Pong _ -> socket.ponged();
        case Other _ -> {}
      }
    }

    private void ifSubscribed(String channel, Consumer<Subscription<?>> step) {
      Subscription<?> subscription = subscriptions.get(channel);
      if (subscription != null) {
        step.accept(subscription);
      }
    }

    private void refused(Refused error) {
      Subscription<?> named = subscriptions.get(error.channel());
      if (named != null) {
        refuse(named, error.refusal(), /* certain= */ true);
      } else if (error.channel() != null || !requested.addError(error.refusal())) {
        LOG.debug("{}", socket.failures().refused("a request", error.refusal()).getMessage());
      }
      assignErrors();
    }

    @Override
    public void interrupted(PerpwireException cause) {
      protocol.interrupted(cause);
      pace.cut(context.nanoTime());
      requested.clear();
      outage = cause;
      all().forEach(subscription -> subscription.disconnected(cause));
    }

    @Override
    public void ended(PerpwireException cause) {
      all().forEach(subscription -> subscription.groups.fail(cause));
    }

    @Override
    public void tick() {
      all().forEach(Multiplexer.this::check);
      if (subscriptions.values().stream().allMatch(it -> it.phase == Phase.ACTIVE)) {
        requested.allAnswered();
      }
    }
  }
}
