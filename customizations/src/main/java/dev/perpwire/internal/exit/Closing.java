package dev.perpwire.internal.exit;

import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Holding;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.PositionKey;
import dev.perpwire.internal.value.ProblemValue;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Closes positions side by side, and reads them after each order. */
final class Closing {
  final PositionList list;
  private final Driver driver;
  private final Adapter adapter;
  private final LookUps lookUps;
  private final Progress progress;
  private final Turns turns;
  private final Map<PositionKey, PositionCloser> closers = new LinkedHashMap<>();
  private final Set<OrderKey> lookedUp = new HashSet<>();

  Closing(Driver driver, Adapter adapter, LookUps lookUps, Progress progress) {
    this.driver = driver;
    this.adapter = adapter;
    this.lookUps = lookUps;
    this.progress = progress;
    list = new PositionList(driver, adapter);
    turns = new Turns(driver);
  }

  PositionCloser add(Holding holding) {
    return closers.computeIfAbsent(
        PositionKey.of(holding.position()),
        key -> new PositionCloser(driver, adapter, list, holding));
  }

  void addAllListed() {
    list.listed().values().forEach(listed -> add(listed.holding()));
  }

  /** Takes in the latest reading. It comes before anything else that asks the closers. */
  void update() {
    closers().forEach(PositionCloser::update);
  }

  Collection<PositionCloser> closers() {
    return closers.values();
  }

  /** The list is also read after {@code wantedSince}, and proven after {@code proofWantedSince}. */
  void advance(long wantedSince, long proofWantedSince) {
    closers().stream()
        .filter(PositionCloser::isDue)
        .sorted(Comparator.comparingLong(it -> it.tries.begunAt()))
        .forEachOrdered(this::close);
    // A reading beside orders that are about to end would be outdated at once.
    if (closers().stream().noneMatch(it -> it.tries.isWorthWaitingFor())
        || closers().stream().anyMatch(PositionCloser::awaitsRelease)) {
      list.advance(
          Math.max(wantedSince, lastOrderAt()),
          proofWantedSince,
          closers().stream().anyMatch(PositionCloser::expectsChange));
    }
    closers().stream().filter(it -> !it.isListed()).forEach(this::wrapUp);
  }

  /** Until then, the budget is not spent on asking what became of earlier orders. */
  boolean hasTriedEveryPosition() {
    return list.wasTriedSince(Driver.NEVER)
        && closers().stream().allMatch(it -> it.hasHadAnOrder() || !it.isListed());
  }

  boolean isWriting() {
    return closers().stream().anyMatch(it -> it.tries.isUnderWay());
  }

  /** When the last closing order ended. */
  long lastOrderAt() {
    return closers().stream().mapToLong(it -> it.tries.endedAt()).max().orElse(Driver.NEVER);
  }

  List<Position> left() {
    return closers().stream()
        .filter(PositionCloser::isListed)
        .map(PositionCloser::position)
        .toList();
  }

  List<Order> orders() {
    return closers().stream().flatMap(PositionCloser::orders).toList();
  }

  Stream<FlattenResult.Problem> problems() {
    return Stream.concat(
        closers().stream().filter(PositionCloser::isListed).map(PositionCloser::problem),
        list.failures().map(ProblemValue::of));
  }

  private void close(PositionCloser closer) {
    if (!closer.keepsFailing()) {
      closer.send(() -> {});
    } else if (turns.take(1)) {
      closer.send(turns::gotThrough);
    }
  }

  private void wrapUp(PositionCloser closer) {
    if (closer.isGone()) {
      progress.closed(closer.key, closer.position());
    }
    if (!closer.tries.isUnderWay()) {
      closer
          .unsettled()
          .filter(lookedUp::add)
          .forEach(key ->
              lookUps.explain(
                  closer.key.contractId(), key, (found, askedAt) -> closer.lookedUp(found)));
    }
  }
}
