package dev.perpwire.internal.account;

import dev.perpwire.internal.trading.ReportedFill;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tells a new fill from one seen before, and writes the tokens. Not thread-safe.
 *
 * <p>Fills reach the venue's list late and in any order, so no one id or time divides the seen from
 * the unseen. Recent fills are therefore kept by id, and only older ones are judged by their time.
 * "Recent" counts back from the newest fill that the list has shown, never from the clock: a list
 * that lags as a whole then costs nothing.
 */
final class FillLedger {
  /** How far a fill may trail a later one into the list, and still be found after a restart. */
  static final long DISORDER_MILLIS = 10_000;

  /** The same without a restart, where the ids need not fit in a token. */
  static final long MEMORY_MILLIS = 120_000;

  private static final int MAX_OLD_REVERSALS = 1_000;

  /** What a report of a fill amounts to. */
  enum News {
    NONE,
    FILL,
    REVERSAL
  }

  private record Key(long millis, String id) {}

  private static final Comparator<Key> BY_TIME =
      Comparator.comparingLong(Key::millis).thenComparing(Key::id);

  private final ResumeToken.Owner owner;
  private final Map<String, Key> known = new HashMap<>();
  // Each known fill is in one of these three.
  private final NavigableSet<Key> undelivered = new TreeSet<>(BY_TIME);
  private final NavigableSet<Key> delivered = new TreeSet<>(BY_TIME);
  private final NavigableSet<Key> thrownOut = new TreeSet<>(BY_TIME);
  private final Set<String> reversals = new LinkedHashSet<>();
  private final long origin;
  private long settled;

  FillLedger(ResumeToken from) {
    owner = from.owner();
    origin = from.floor();
    settled = origin;
    from.ids().forEach(id -> add(delivered, new Key(from.latest(), id)));
  }

  /** The list is taken to have shown every fill before this time. */
  long settled() {
    return settled;
  }

  /** Fills before this time are no longer told apart. */
  long horizon() {
    return Math.max(origin, settled - MEMORY_MILLIS);
  }

  boolean knows(String id) {
    return known.containsKey(id);
  }

  int size() {
    return known.size();
  }

  /** Moves on after a whole reading of the list, all of which has been {@linkplain #admit seen}. */
  void listedUpTo(long millis) {
    settled = Math.max(settled, millis - DISORDER_MILLIS);
    forget();
  }

  /** Takes a fill as one that the listener is not to get. False if it is known. */
  boolean skip(ReportedFill report) {
    boolean isNew = !knows(report.fill().id());
    if (isNew) {
      add(delivered, key(report));
    }
    return isNew;
  }

  News admit(ReportedFill report) {
    Key key = key(report);
    Key before = known.get(key.id());
    if (before != null && !before.equals(key) && delivered.remove(before)) {
      add(delivered, key); // A token has no time for each of its ids.
    }
    if (before == null && key.millis() >= horizon()) {
      add(report.stands() ? undelivered : thrownOut, key);
      if (!report.stands()) {
        isFirstReversal(key.id()); // The listener never had it, so has nothing to undo.
      }
      return report.stands() ? News.FILL : News.NONE;
    }
    boolean reversed = !report.stands() && (before == null || !thrownOut.contains(before));
    return reversed && isFirstReversal(key.id()) ? News.REVERSAL : News.NONE;
  }

  void delivered(String id) {
    move(id, undelivered, delivered);
  }

  /** Out of the token, a thrown-out fill is one that the listener never had. */
  void reversalDelivered(String id) {
    move(id, delivered, thrownOut);
  }

  ResumeToken token() {
    long floor = floor();
    Set<Key> recent = delivered.tailSet(new Key(floor, ""), true);
    long latest = recent.isEmpty() ? floor : delivered.last().millis();
    return new ResumeToken(owner, floor, latest, recent.stream().map(Key::id).toList());
  }

  private long floor() {
    return undelivered.isEmpty() ? settled : Math.min(settled, undelivered.first().millis());
  }

  private void forget() {
    Key oldestKept = new Key(Math.min(floor(), horizon()), "");
    for (NavigableSet<Key> keys : List.of(delivered, thrownOut)) {
      Set<Key> old = keys.headSet(oldestKept, false);
      old.forEach(key -> known.remove(key.id()));
      old.clear();
    }
  }

  private boolean isFirstReversal(String id) {
    if (reversals.size() > MAX_OLD_REVERSALS) {
      reversals.remove(reversals.iterator().next());
    }
    return reversals.add(id);
  }

  private void move(String id, Set<Key> from, Set<Key> to) {
    Key key = known.get(id);
    if (key != null && from.remove(key)) {
      to.add(key);
    }
  }

  private void add(Set<Key> keys, Key key) {
    known.put(key.id(), key);
    keys.add(key);
  }

  private static Key key(ReportedFill report) {
    return new Key(report.millis(), report.fill().id());
  }
}
