package dev.perpwire.drift;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import com.google.gson.JsonObject;
import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.system.MessageTap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Subscribes to each kind of push, and compares the raw messages with the AsyncAPI document. */
final class StreamCheck implements MessageTap {
  /** The channel that only an account can open. */
  private static final String PRIVATE = "private";

  private final Target target;
  private final ReplyRedactor redactor;
  private final @Nullable Document document;
  private final List<Socket> sockets;
  private final Set<String> heardSockets = new HashSet<>();
  private final Map<String, Set<Finding>> found = new HashMap<>();

  StreamCheck(Target target, ReplyRedactor redactor) {
    this.target = target;
    this.redactor = redactor;
    document = target.listen().isZero() ? null : Document.ofStreams(target.venue()).orElse(null);
    sockets = document == null ? List.of() : document.sockets();
  }

  /** The paths of the sockets that it may open. */
  List<String> addresses() {
    return sockets.stream()
        .filter(socket -> !socket.needsListenKey())
        .map(Socket::address)
        .toList();
  }

  Map<String, List<Finding>> check(TypedClient client, Arguments arguments) {
    if (sockets.isEmpty()) {
      return Map.of();
    }
    Optional<String> contract = arguments.contract();
    if (contract.isEmpty()) {
      return Map.of("streams", List.of(unchecked("no reply offered a contract to subscribe to")));
    }
    return report(
        listen(
            Subscriptions.of(
                client.streams(), contract.get(), arguments.index(), target.hasKeys())));
  }

  @Override
  public synchronized void received(HttpUrl url, byte[] utf8) {
    for (Socket socket : sockets) {
      if (url.encodedPath().endsWith(socket.address())) {
        heardSockets.add(socket.name());
        compare(socket, new String(utf8, UTF_8));
      }
    }
  }

  /**
   * Until each feed has pushed or failed, or the time is up. Gives what is wrong with the feeds.
   */
  private List<Finding> listen(List<Subscriptions.Subscription> subscriptions) {
    CountDownLatch waiting = new CountDownLatch(subscriptions.size());
    List<Feed<?>> feeds = new ArrayList<>();
    subscriptions.forEach(subscription -> feeds.add(subscription.apply(new FirstEvent(waiting))));
    try {
      var _ = waiting.await(target.listen().toMillis(), TimeUnit.MILLISECONDS);
      return feeds.stream()
          .flatMap(feed -> feed.cause().stream())
          .map(cause ->
              unchecked(
                  "a feed failed: " + cause.getClass().getSimpleName() + redactor.answer(cause)))
          .distinct()
          .toList();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return List.of(unchecked("interrupted"));
    } finally {
      feeds.forEach(Feed::close);
    }
  }

  private void compare(Socket socket, String text) {
    if (!(Json.parse(text).orElse(null) instanceof JsonObject message)) {
      findingsOf(socket.name()).add(unchecked("a message is not a JSON object"));
      return;
    }
    Optional<String> name = socket.identify(message);
    if (name.isEmpty()) {
      findingsOf(socket.name())
          .add(new Finding(Verdict.NEW_MESSAGE, "one that the document lacks"));
      return;
    }
    JsonObject schema = Objects.requireNonNull(socket.payloads().get(name.get()));
    findingsOf(socket.name() + "." + name.get())
        .addAll(Comparison.of(Objects.requireNonNull(document), redactor, schema, message));
  }

  private synchronized Map<String, List<Finding>> report(List<Finding> ofFeeds) {
    Map<String, List<Finding>> report = new LinkedHashMap<>();
    report.put("streams", ofFeeds);
    for (Socket socket : sockets) {
      String name = "stream " + socket.name();
      if (socket.needsListenKey()) {
        report.put(name, skipped("needs a listen key, and making one is a write"));
      } else if (socket.name().equals(PRIVATE) && !target.hasKeys()) {
        report.put(name, skipped("needs keys"));
      } else if (!heardSockets.contains(socket.name())) {
        report.put(name, List.of(unchecked("nothing came")));
      } else {
        report.put(name, gravestFirst(findingsOf(socket.name())));
        for (String message : socket.payloads().keySet()) {
          Set<Finding> findings = found.get(socket.name() + "." + message);
          report.put(
              name + "." + message,
              findings == null ? skipped("none came") : gravestFirst(findings));
        }
      }
    }
    return report;
  }

  private Set<Finding> findingsOf(String name) {
    return found.computeIfAbsent(name, absent -> new LinkedHashSet<>());
  }

  private static List<Finding> gravestFirst(Set<Finding> findings) {
    return findings.stream().sorted(comparing(Finding::verdict).reversed()).toList();
  }

  private static List<Finding> skipped(String reason) {
    return List.of(new Finding(Verdict.SKIPPED, reason));
  }

  private static Finding unchecked(String reason) {
    return new Finding(Verdict.COULD_NOT_CHECK, reason);
  }

  /** Counts down once, at a feed's first value or failure. */
  private static final class FirstEvent implements FeedListener<Object> {
    private final CountDownLatch waiting;
    private boolean counted;

    FirstEvent(CountDownLatch waiting) {
      this.waiting = waiting;
    }

    @Override
    public void onValue(Object value) {
      count();
    }

    @Override
    public void onState(FeedState state, Optional<PerpwireException> cause) {
      if (cause.isPresent()) {
        count();
      }
    }

    private void count() {
      if (!counted) {
        counted = true;
        waiting.countDown();
      }
    }
  }
}
