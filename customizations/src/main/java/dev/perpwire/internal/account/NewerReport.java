package dev.perpwire.internal.account;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountPush;
import java.util.HashMap;
import java.util.Map;

/**
 * Decides which of two reports of a position or balance is the newer. Pushes overtake each other,
 * and a list may trail them or be ahead of them. Not thread-safe.
 */
final class NewerReport<K> {

  /** Pushes that are stamped this close together may have swapped their stamps. */
  private static final long TIE_MILLIS = 20;

  private static final class Mark {
    long pushedAt = Long.MIN_VALUE;
    long version = Long.MIN_VALUE;

    /** A push that is stamped before this may be older than what is known. */
    long newFromMillis = Long.MIN_VALUE;
  }

  private final Map<K, Mark> marks = new HashMap<>();
  private long listedMillis = Long.MIN_VALUE;

  /** Notes a push, unless it may be older than what is known. */
  boolean acceptsPush(K key, AccountPush.Stamp stamp, boolean isChange, long now) {
    Mark mark = marks.computeIfAbsent(key, _ -> new Mark());
    Long version = stamp.version();
    Long millis = stamp.millis();
    if (version != null && version < mark.version) {
      return false;
    }
    mark.version = requireNonNullElse(version, mark.version);
    if (millis != null && millis < Math.max(listedMillis, mark.newFromMillis)) {
      return false;
    }
    if (version == null && millis != null) {
      mark.newFromMillis = isChange ? millis + TIE_MILLIS : millis;
    }
    mark.pushedAt = now;
    return true;
  }

  /** False if a push stands that the list may be too old to show. */
  boolean acceptsList(K key, long askedAt) {
    Mark mark = marks.get(key);
    return mark == null || mark.pushedAt < askedAt - AccountAdapter.LIST_LAG.toNanos();
  }

  /** A list has come. No push from before it was asked for is news. */
  void listed(AccountView.Asked asked) {
    listedMillis = asked.millis() - AccountAdapter.LIST_LAG.toMillis();
    // DOEX gives each position an id of its own, so marks that decide nothing any more must go.
    marks
        .values()
        .removeIf(mark -> mark.pushedAt == Long.MIN_VALUE && mark.newFromMillis < listedMillis);
  }

  /** The list was ahead of the pushes, so those that are on their way may be older. */
  void changedByList(K key, long answeredMillis) {
    marks.computeIfAbsent(key, _ -> new Mark()).newFromMillis = answeredMillis;
  }

  /** Another socket may count from the start. */
  void forgetVersions() {
    marks.values().forEach(mark -> mark.version = Long.MIN_VALUE);
  }
}
