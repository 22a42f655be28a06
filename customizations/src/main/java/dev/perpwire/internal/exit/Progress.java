package dev.perpwire.internal.exit;

import static java.util.stream.Collectors.toSet;

import dev.perpwire.ExitListener;
import dev.perpwire.FlattenResult;
import dev.perpwire.Position;
import dev.perpwire.internal.trading.PositionKey;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells the user's listener, if there is one, of each thing once. */
final class Progress {
  /** What passes sooner is not worth a word. */
  private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

  /** Messages differ by times and trace ids, so problems are compared without them. */
  private record Kind(Optional<String> symbol, Class<?> type, Optional<String> code) {}

  private final Driver driver;
  private final @Nullable ExitListener listener;
  private final Set<String> canceled = new HashSet<>();
  private final Set<PositionKey> closed = new HashSet<>();
  private Set<Kind> awaited = Set.of();
  private long lookedAt;

  Progress(Driver driver, @Nullable ExitListener listener) {
    this.driver = driver;
    this.listener = listener;
  }

  /** An order that may have filled instead is told only once no look-up is left to say so. */
  void canceled(OpenOrders orders, boolean lookUpsAreOver) {
    if (listener == null) {
      return;
    }
    for (OpenOrder order : orders.all()) {
      if (order.wasTried() && (lookUpsAreOver || order.isExplained())) {
        order
            .asCanceled()
            .filter(it -> canceled.add(it.id()))
            .ifPresent(it -> tell(user -> user.onCanceled(it)));
      }
    }
  }

  void closed(PositionKey key, Position position) {
    if (closed.add(key)) {
      tell(user -> user.onClosed(position));
    }
  }

  void waitingFor(Supplier<List<FlattenResult.Problem>> current) {
    if (listener == null || !driver.hasPassed(BETWEEN_LOOKS, lookedAt)) {
      return;
    }
    lookedAt = driver.now();
    driver.hasPassed(BETWEEN_LOOKS, lookedAt); // Asks to be woken for the next look.
    List<FlattenResult.Problem> problems = current.get();
    Set<Kind> kinds =
        problems.stream()
            .map(it -> new Kind(it.symbol(), it.reason().getClass(), it.reason().code()))
            .collect(toSet());
    if (!kinds.equals(awaited) && !problems.isEmpty()) {
      tell(user -> user.onWaiting(problems));
    }
    awaited = kinds;
  }

  private void tell(Consumer<ExitListener> news) {
    ExitListener user = listener;
    if (user != null) {
      driver.notifyListener(() -> news.accept(user));
    }
  }
}
