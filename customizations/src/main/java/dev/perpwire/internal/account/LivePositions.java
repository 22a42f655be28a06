package dev.perpwire.internal.account;

import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.Position;
import dev.perpwire.internal.session.Session;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The positions that the client's live accounts have last read, for whoever needs them without a
 * request.
 */
public final class LivePositions implements Session.Part {
  /** A whole list, and when it was asked for by the scheduler's clock. */
  public record Listed(List<Position> positions, long askedNanos) {}

  private final Map<LiveAccount, Listed> byAccount = new ConcurrentHashMap<>();

  private LivePositions() {}

  public static LivePositions of(Session session) {
    return session.part(LivePositions.class, LivePositions::new);
  }

  /** Empty unless an account is live, and so has also reported every open order. */
  public Optional<Listed> latest() {
    return byAccount.entrySet().stream()
        .filter(entry -> entry.getKey().state() == FeedState.LIVE)
        .map(Map.Entry::getValue)
        .max(Comparator.comparingLong(Listed::askedNanos));
  }

  void put(LiveAccount account, Listed list) {
    byAccount.put(account, list);
  }

  void remove(LiveAccount account) {
    byAccount.remove(account);
  }
}
