package dev.perpwire.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.perpwire.AbortedException;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.StreamSettings;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.http.BaseUrls;
import dev.perpwire.internal.platform.AgeClock;
import dev.perpwire.internal.platform.Connector;
import dev.perpwire.internal.platform.Platform;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.internal.platform.Tasks;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Document;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import okhttp3.HttpUrl;

/** What all streams of one client share: threads, time, and the way to open a socket. */
public final class StreamContext implements Session.Part {
  /** Oldest first, so that feeds end in the same order every time. */
  private final Set<Runnable> closers = Collections.synchronizedSet(new LinkedHashSet<>());

  private final Session session;
  private final Platform platform;
  private final Tasks tasks;
  private final AgeClock clock;

  private StreamContext(Session session) {
    this.session = session;
    platform = session.settings().platform();
    tasks = new Tasks(platform.scheduler());
    clock = new AgeClock(platform.scheduler(), platform.clock());
  }

  /** The session's context, which is made on first use. */
  public static StreamContext of(Session session) {
    return session.part(StreamContext.class, () -> new StreamContext(session));
  }

  public Session session() {
    return session;
  }

  public StreamSettings settings() {
    return session.settings().streams();
  }

  /**
   * The address of a channel of the AsyncAPI document. Only a client of the venue's own REST host
   * goes to the venue's own stream host.
   */
  public HttpUrl url(String channel) {
    return url(channel, Map.of());
  }

  /** The same for an address with parameters. */
  public HttpUrl url(String channel, Map<String, String> parameters) {
    HttpUrl.Builder url = host().newBuilder();
    for (String segment : session.dialect().document().streamPath(channel).split("/", -1)) {
      url.addPathSegment(
          segment.startsWith("{")
              ? requireNonNull(parameters.get(segment.substring(1, segment.length() - 1)), segment)
              : segment);
    }
    return url.build();
  }

  /** It counts the time for which the machine slept, which {@link #schedule} does not. */
  public long nanoTime() {
    return clock.nanoTime();
  }

  public Scheduler scheduler() {
    return platform.scheduler();
  }

  public RandomGenerator random() {
    return platform.random();
  }

  /** Runs a short task later, unless the client has closed by then. The result calls it off. */
  public Runnable schedule(Duration delay, Runnable task) {
    return tasks.after(delay, task);
  }

  /**
   * Makes a REST call off the caller's thread, since it may run the user's signer. The result calls
   * it off: what has not left then stays unsent.
   */
  public <T> Runnable call(
      Function<CallContext, CompletableFuture<T>> work,
      Consumer<T> onSuccess,
      Consumer<PerpwireException> onFailure) {
    CompletableFuture<Void> calledOff = new CompletableFuture<>();
    BooleanSupplier isWanted = () -> !calledOff.isDone() && !tasks.isClosed();
    tasks.execute(() -> {
      if (!isWanted.getAsBoolean()) {
        return;
      }
      CompletableFuture<T> reply = session.runner().async(work);
      // On a worker, as ending one call can resume another, and the caller may hold a lock.
      Futures.whenDone(calledOff, (_, _) -> tasks.execute(() -> reply.cancel(false)));
      Futures.whenDone(
          reply.thenAccept(value -> {
            if (isWanted.getAsBoolean()) {
              onSuccess.accept(value);
            }
          }),
          (_, failure) -> {
            if (failure != null && isWanted.getAsBoolean()) {
              onFailure.accept(typed(failure));
            }
          });
    });
    return () -> calledOff.complete(null);
  }

  /** For the user's code, which may block. */
  public Executor listeners() {
    return scheduler().listeners();
  }

  /** Runs {@code closer} when the client closes, or now if it has. It may run twice. */
  public void onClose(Runnable closer) {
    closers.add(closer);
    if (tasks.isClosed()) {
      closer.run();
    }
  }

  public void offClose(Runnable closer) {
    closers.remove(closer);
  }

  /** The cause with which a feed ends when its client closes. */
  public static AbortedException clientClosed() {
    return new AbortedException(Failure.of("The client was closed"));
  }

  @Override
  public void close() {
    tasks.close();
    List.copyOf(closers).forEach(Runnable::run);
  }

  public Connector connector() {
    return platform.connector();
  }

  /** What breaks on a venue's data is reported as data that could not be read. */
  public PerpwireException typed(Throwable failure) {
    return failure instanceof PerpwireException typed
        ? typed
        : new UnreadableReplyException(
            Failure.of("Reading failed: " + session.redactor().excerpt(failure.toString())));
  }

  private HttpUrl host() {
    HttpUrl chosen = settings().url();
    if (chosen != null) {
      return chosen;
    }
    Document document = session.dialect().document();
    HttpUrl base = session.settings().baseUrl();
    String venue = document.defaultUrl();
    return base == null || (venue != null && BaseUrls.parse(venue).equals(base))
        ? BaseUrls.parseStreamUrl(requireNonNull(document.defaultStreamUrl()))
        : base;
  }
}
