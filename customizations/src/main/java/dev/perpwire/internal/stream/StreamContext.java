package dev.perpwire.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.perpwire.AbortedException;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.StreamSettings;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Timer;
import dev.perpwire.internal.http.BaseUrls;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.wire.Document;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import okhttp3.HttpUrl;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What all streams of one client share: threads, time, and the way to open a socket. */
public final class StreamContext implements Session.Part {
  private static final Logger LOG = LoggerFactory.getLogger(StreamContext.class);

  /** What streams need of the machine. A test puts its own in place of the real one. */
  public interface Platform extends Timer, Connector {
    /** For short work of our own. */
    Executor workers();

    /** For the user's code, which may block. */
    Executor listeners();

    void close();
  }

  private final Set<Runnable> closers = ConcurrentHashMap.newKeySet();
  private final Session session;
  private final Platform platform;
  private volatile boolean closed;

  public StreamContext(Session session, Platform platform) {
    this.session = session;
    this.platform = platform;
  }

  /** The session's context, which is made on first use. */
  public static StreamContext of(Session session) {
    return session.part(
        StreamContext.class,
        () ->
            new StreamContext(session, new ThreadedPlatform(session.settings(), session.runner())));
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

  public long nanoTime() {
    return platform.nanoTime();
  }

  /** Runs a short task later, unless the client has closed by then. */
  public void schedule(Duration delay, Runnable task) {
    CompletableFuture<Void> alarm = platform.after(delay);
    Runnable cancel = () -> alarm.cancel(false);
    onClose(cancel);
    Futures.whenDone(
        alarm,
        (due, cancelled) -> {
          offClose(cancel);
          try {
            runIfOpen(task);
          } catch (RuntimeException e) {
            LOG.error("A stream's timed task failed", e);
          }
        });
  }

  /** Makes a REST call off the caller's thread, since it may run the user's signer. */
  public <T> void call(
      Function<CallContext, CompletableFuture<T>> work,
      Consumer<T> onSuccess,
      Consumer<PerpwireException> onFailure) {
    platform
        .workers()
        .execute(
            () ->
                Futures.whenDone(
                    session
                        .runner()
                        .async(work)
                        .thenAccept(value -> runIfOpen(() -> onSuccess.accept(value))),
                    (done, failure) -> {
                      if (failure != null) {
                        runIfOpen(() -> onFailure.accept(typed(failure)));
                      }
                    }));
  }

  /** For the user's code, which may block. */
  public Executor listeners() {
    return platform.listeners();
  }

  /** Runs {@code closer} when the client closes, or now if it has. It may run twice. */
  public void onClose(Runnable closer) {
    closers.add(closer);
    if (closed) {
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
    closed = true;
    closers.forEach(Runnable::run);
    platform.close();
  }

  Connector connector() {
    return platform;
  }

  /** What breaks on a venue's data is reported as data that could not be read. */
  PerpwireException typed(Throwable failure) {
    return failure instanceof PerpwireException typed
        ? typed
        : new UnreadableReplyException(
            Failure.of("Reading failed: " + session.redactor().excerpt(failure.toString())));
  }

  private void runIfOpen(Runnable task) {
    if (!closed) {
      task.run();
    }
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
