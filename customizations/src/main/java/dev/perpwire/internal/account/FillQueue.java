package dev.perpwire.internal.account;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.trading.ReportedFill;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SequencedMap;
import java.util.TreeSet;

/**
 * New fills on their way to the listener, which gets them oldest first. One may wait for its
 * position or for its booked copy, but never for long. Not thread-safe.
 */
final class FillQueue {
  private static final long LONGEST_WAIT = Duration.ofMillis(1500).toNanos();

  private static final Comparator<ReportedFill> OLDEST_FIRST =
      Comparator.comparingLong(ReportedFill::millis)
          .thenComparingInt(it -> it.fill().id().length())
          .thenComparing(it -> it.fill().id());

  private record Waiting(ReportedFill report, long since, boolean needsPosition) {}

  private final SequencedMap<String, Waiting> byArrival = new LinkedHashMap<>();
  private final NavigableSet<ReportedFill> byTime = new TreeSet<>(OLDEST_FIRST);
  private final Map<String, Long> positionPushedAt = new HashMap<>();
  private long positionsAskedAt = -1;

  void add(ReportedFill report, long now, boolean needsPosition) {
    byArrival.put(report.fill().id(), new Waiting(report, now, needsPosition));
    byTime.add(report);
  }

  /** Takes in another copy of a fill, which is better only if it has been booked meanwhile. */
  void update(ReportedFill copy) {
    Waiting waiting = byArrival.get(copy.fill().id());
    if (waiting != null && copy.isBooked() && !waiting.report().isBooked()) {
      byTime.remove(waiting.report());
      add(copy, waiting.since(), waiting.needsPosition());
    }
  }

  /** False if the fill is not waiting here. */
  boolean remove(String id) {
    Waiting waiting = byArrival.remove(id);
    return waiting != null && byTime.remove(waiting.report());
  }

  void positionPushed(String symbol, long now) {
    positionPushedAt.put(symbol, now);
  }

  void positionsListed(long askedAt) {
    positionsAskedAt = askedAt;
  }

  /** When the fill came that has waited longest. */
  long waitingSince() {
    return byArrival.isEmpty() ? ReadSchedule.NEVER : byArrival.firstEntry().getValue().since();
  }

  /** When a fill will have waited long enough. */
  long deadline() {
    return byArrival.isEmpty() ? ReadSchedule.NEVER : waitingSince() + LONGEST_WAIT;
  }

  /** Takes those that can go. They also wait while the list may yet show older ones. */
  List<ReportedFill> takeDue(long now, boolean olderMayCome) {
    List<ReportedFill> due = new ArrayList<>();
    while (!byTime.isEmpty() && (now >= deadline() || (!olderMayCome && isReady(byTime.first())))) {
      due.add(byTime.removeFirst());
      byArrival.remove(due.getLast().fill().id());
    }
    return due;
  }

  private boolean isReady(ReportedFill report) {
    Waiting waiting = requireNonNull(byArrival.get(report.fill().id()));
    long positionAt =
        Math.max(positionsAskedAt, positionPushedAt.getOrDefault(report.fill().symbol(), -1L));
    return report.isBooked() && (!waiting.needsPosition() || positionAt >= waiting.since());
  }
}
