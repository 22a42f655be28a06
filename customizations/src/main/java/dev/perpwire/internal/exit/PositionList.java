package dev.perpwire.internal.exit;

import dev.perpwire.IncompleteListException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Holding;
import dev.perpwire.internal.trading.MarginCheck;
import dev.perpwire.internal.trading.PositionKey;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The venue's list of positions, read again and again. What it shows is there. What it lacks is
 * gone only once the balances agree.
 */
final class PositionList {
  /** A position, and when the reading that showed it was asked for. */
  record Listed(Holding holding, long at) {}

  /** A reading that reached the end of the list. */
  private record Whole(Map<PositionKey, Listed> positions, long at) {}

  private final Driver driver;
  private final Adapter adapter;
  private final Tries readings;
  private final Tries checks;
  private final ReadingPace pace;
  private final MarginCheck margin = new MarginCheck();
  private final Map<PositionKey, Listed> listed = new LinkedHashMap<>();
  private Whole whole = new Whole(Map.of(), Driver.NEVER);
  private Whole proven = whole;
  private long checkedAt = Driver.NEVER;
  private long triedAt = Driver.NEVER;
  private @Nullable PerpwireException unproven;

  PositionList(Driver driver, Adapter adapter) {
    this.driver = driver;
    this.adapter = adapter;
    readings = new Tries(driver);
    checks = new Tries(driver);
    pace = new ReadingPace(driver);
  }

  /** A reading is compared with the balances if that is wanted, or if its positions are others. */
  void advance(long wantedSince, long proofWantedSince, boolean expectsChange) {
    long since = Math.max(wantedSince, proofWantedSince);
    boolean needsProof =
        proven.at() <= proofWantedSince
            || !whole.positions().keySet().equals(proven.positions().keySet());
    if (needsProof && whole.at() > Math.max(checkedAt, since) && checks.isDue()) {
      Whole checked = whole;
      checkedAt = checked.at();
      checks.send(
          Rank.CLOSE,
          adapter.account()::positionMargin,
          held -> compare(checked, held),
          failure -> {
            unproven = failure;
            readAgainSoon();
          });
    }
    if (readings.isDue() && !checks.isWorthWaitingFor() && pace.take(since, expectsChange)) {
      read();
    }
  }

  Map<PositionKey, Listed> listed() {
    return listed;
  }

  /** Whether a reading that was asked for after that time has ended, well or badly. */
  boolean wasTriedSince(long time) {
    return triedAt > time;
  }

  boolean lacks(PositionKey key, long since) {
    return whole.at() > since && !listed.containsKey(key);
  }

  /** Those that may be held, by a proven reading after that time. Empty if there is none. */
  Optional<Set<PositionKey>> provenSince(long time) {
    if (proven.at() <= time) {
      return Optional.empty();
    }
    Set<PositionKey> keys = new HashSet<>(proven.positions().keySet());
    keys.addAll(listed.keySet());
    return Optional.of(keys);
  }

  /** Whether the balances contradict the list, or cannot be read. */
  boolean isInDoubt() {
    return unproven != null;
  }

  boolean isContradicted() {
    return unproven instanceof IncompleteListException;
  }

  Stream<PerpwireException> failures() {
    return Stream.concat(readings.failure().stream(), Stream.ofNullable(unproven));
  }

  private void read() {
    List<Holding> seen = new ArrayList<>();
    readings.send(
        Rank.CLOSE,
        context -> Pages.scan(context, adapter.account().holdings(), seen::add),
        done -> {
          listed.clear();
          note(seen);
          whole = new Whole(new LinkedHashMap<>(listed), triedAt);
          readings.startAfresh();
        },
        brokeOff -> {
          note(seen);
          pace.repeat();
        });
  }

  private void note(List<Holding> seen) {
    triedAt = readings.begunAt();
    seen.forEach(it -> listed.put(PositionKey.of(it.position()), new Listed(it, triedAt)));
  }

  private void compare(Whole reading, Optional<BigDecimal> held) {
    List<Position> positions =
        reading.positions().values().stream().map(it -> it.holding().position()).toList();
    switch (margin.compare(positions, held)) {
      case WHOLE -> {
        proven = reading;
        unproven = null;
        checks.startAfresh();
      }
      case SHORT -> unproven = MarginCheck.leftOut();
      case UNCLEAR -> {
        checks.backOff();
        readAgainSoon();
      }
    }
  }

  private void readAgainSoon() {
    pace.repeat();
    readings.pause(driver.backoff(Math.max(1, checks.fruitless())));
  }
}
