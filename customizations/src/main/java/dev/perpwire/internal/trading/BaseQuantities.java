package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Position;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Sizes in the base coin, for venues that count positions in contracts. */
public final class BaseQuantities {
  private BaseQuantities() {}

  /** From the contracts at hand, as a way out must not wait for their list. */
  public static Position added(Listing<?> listing, Position position) {
    String id = Contracts.idOf(position);
    if (position.baseQuantity().isPresent() || listing.peek(id) == null) {
      return position;
    }
    return PositionValue.copyOf(position)
        .baseQuantity(baseQuantity(position, listing.used(id)))
        .build();
  }

  /** Reads the contracts if it must. If that fails, the positions are given as they are. */
  public static CompletableFuture<List<Position>> added(
      CallContext context, Listing<?> listing, List<Position> positions) {
    List<String> unsized =
        positions.stream().filter(it -> it.baseQuantity().isEmpty()).map(Contracts::idOf).toList();
    if (unsized.isEmpty()) {
      return completedFuture(positions);
    }
    return listing
        .learn(context, unsized)
        .thenApply(_ -> positions.stream().map(it -> added(listing, it)).toList());
  }

  private static Optional<BigDecimal> baseQuantity(Position position, Instrument contract) {
    if (contract.contractSize().isEmpty() || contract.inverse().isEmpty()) {
      return Optional.empty();
    }
    BigDecimal size = position.quantity().multiply(contract.contractSize().get());
    return contract.inverse().get()
        ? position.entryPrice().map(price -> size.divide(price, MathContext.DECIMAL64))
        : Optional.of(size);
  }
}
