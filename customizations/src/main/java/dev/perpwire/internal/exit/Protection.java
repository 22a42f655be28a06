package dev.perpwire.internal.exit;

import static java.util.stream.Collectors.toSet;

import dev.perpwire.Order;
import dev.perpwire.internal.trading.PositionKey;
import dev.perpwire.internal.value.Contracts;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a flatten leaves alone: its own closing orders, and each protective stop until its position
 * is proven gone and no order can open it again.
 */
final class Protection implements Spared {
  private final Driver driver;

  private final Cancellation cancellation;
  private final Closing closing;
  private final StopsInTheWay inTheWay;
  private final Set<String> knownStops = new HashSet<>();
  private Optional<Set<String>> mayOpen = Optional.empty();
  private long lastNewsAt = Driver.NEVER;

  Protection(Driver driver, Cancellation cancellation, Closing closing, StopsInTheWay inTheWay) {

    this.driver = driver;

    this.cancellation = cancellation;
    this.closing = closing;
    this.inTheWay = inTheWay;
  }

  /** An order that has gone may have filled, and a new stop may have come with a new position. */
  void update() {
    Optional<Set<String>> before = mayOpen;
    mayOpen = cancellation.contractsThatMayOpen();
    boolean isNews = mayOpen.isPresent() && !before.map(mayOpen.get()::containsAll).orElse(false);
    for (OpenOrder order : cancellation.orders.all()) {
      isNews |= inTheWay.isProtective(order.order()) && knownStops.add(order.order().id());
    }
    if (isNews) {
      lastNewsAt = driver.now();
    }
  }

  /** A new proof that positions have gone is wanted only if it could free a stop. */
  long proofWantedSince() {
    Set<PositionKey> listed = closing.list.listed().keySet();
    boolean couldFreeOne =
        cancellation.isBlind()
            || cancellation.orders.open().stream()
                .map(OpenOrder::order)
                .anyMatch(it -> inTheWay.isProtective(it) && !protectsAny(it, listed));
    return couldFreeOne && mayOpen.isPresent() ? lastNewsAt : Driver.NEVER;
  }

  @Override
  public boolean has(Order order) {
    if (!inTheWay.isProtective(order)) {
      return closing.closers().stream().anyMatch(closer -> closer.isItsOwn(order));
    }
    boolean isNeedless =
        mayOpen.filter(it -> !it.contains(Contracts.idOf(order))).isPresent()
            && (isProvenNeedless(order) || hasSeenItsPositionsClose(order));
    return !isNeedless && !inTheWay.isToGo(order);
  }

  @Override
  public Optional<Set<String>> contractsThatKeepStops() {
    // Not wherever a position may yet open: the stops that would open one would be kept too.
    Stream<String> aboutToOpen =
        cancellation.orders.open().stream()
            .map(OpenOrder::order)
            .filter(it -> !PositionKey.onlyReduces(it) && it.triggerPrice().isEmpty())
            .map(Contracts::idOf);
    return mayOpen
        .flatMap(known -> closing.list.provenSince(lastNewsAt))
        .map(held ->
            Stream.concat(held.stream().map(PositionKey::contractId), aboutToOpen)
                .collect(toSet()));
  }

  private boolean isProvenNeedless(Order stop) {
    return closing
        .list
        .provenSince(lastNewsAt)
        .filter(held -> !protectsAny(stop, held))
        .isPresent();
  }

  /** This needs no balances. */
  private boolean hasSeenItsPositionsClose(Order stop) {
    List<PositionCloser> closers =
        closing.closers().stream().filter(it -> it.key.isReducedBy(stop)).toList();
    return !closers.isEmpty()
        && closers.stream().allMatch(it -> it.isGone() && closing.list.lacks(it.key, lastNewsAt))
        && !closing.list.isContradicted();
  }

  private boolean protectsAny(Order stop, Set<PositionKey> positions) {
    return positions.stream().anyMatch(it -> it.isReducedBy(stop));
  }
}
