package dev.perpwire.internal.stream.source;

import dev.perpwire.FeedState;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.delivery.QueuedFeed;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The client's books and tickers by contract, for whoever needs a price without a request. */
public final class LivePrices implements Session.Part {
  private final Map<String, List<QueuedFeed<?>>> feeds = new ConcurrentHashMap<>();

  private LivePrices() {}

  public static LivePrices of(Session session) {
    return session.part(LivePrices.class, LivePrices::new);
  }

  /** The newest value of this type that a live feed of the contract has. */
  public <T> Optional<T> latest(String contractId, Class<T> type) {
    return feeds.getOrDefault(contractId, List.of()).stream()
        .flatMap(feed -> feed.latestWhole().stream())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  void add(String contractId, QueuedFeed<?> feed) {
    feeds.merge(
        contractId,
        List.of(feed),
        (known, added) ->
            Stream.concat(known.stream(), added.stream())
                .filter(it -> it.state() != FeedState.CLOSED)
                .toList());
  }
}
