package dev.perpwire.internal.stream.delivery;

import dev.perpwire.FeedState;
import dev.perpwire.Health;
import dev.perpwire.internal.session.Session;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** The feeds and live accounts that the user has opened and not closed. Thread-safe. */
public final class UserFeeds implements Session.Part {
  private final Set<FeedStatus> feeds = new CopyOnWriteArraySet<>();

  public static UserFeeds of(Session session) {
    return session.part(UserFeeds.class, UserFeeds::new);
  }

  public List<Health.Feed> health() {
    return feeds.stream().map(FeedStatus::health).toList();
  }

  /** It takes the place of a failed one of its name, or reopening would pile them up. */
  void add(FeedStatus feed) {
    feeds.removeIf(it -> it.toldState() == FeedState.CLOSED && it.name().equals(feed.name()));
    feeds.add(feed);
  }

  void remove(FeedStatus feed) {
    feeds.remove(feed);
  }
}
