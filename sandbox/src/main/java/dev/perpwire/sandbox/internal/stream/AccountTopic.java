package dev.perpwire.sandbox.internal.stream;

import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Position;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A private subscription. It gathers what one operation changes, and pushes that at its end. */
public abstract class AccountTopic implements Topic {
  /**
   * What one operation did.
   *
   * @param orders those that filled, fired or ended
   */
  protected record Changes(
      Set<Order> orders, List<Fill> fills, Set<Position> positions, Set<String> assets) {
    Changes() {
      this(new LinkedHashSet<>(), new ArrayList<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    }
  }

  private @Nullable Changes changes;

  /** An order as it stands before anything has happened to it. */
  protected abstract void onAccepted(Order order, long now);

  protected abstract void push(Changes changes, long now);

  @Override
  public final void onOrder(Order order, long now) {
    Changes gathered = changes();
    if (order.isOpen() && order.filled().signum() == 0 && order.firing().isEmpty()) {
      onAccepted(order, now);
    } else {
      gathered.orders().add(order);
    }
  }

  @Override
  public final void onFill(Fill fill) {
    changes().fills().add(fill);
  }

  @Override
  public final void onPosition(Position position, long now) {
    changes().positions().add(position);
  }

  @Override
  public final void onBalance(String asset, long now) {
    changes().assets().add(asset);
  }

  /** Several operations can be due at one look, and each ends with this. */
  @Override
  public final void onMarket(Market market, long now) {
    flush(now);
  }

  @Override
  public final void onFundingRate(Market market, long now) {
    flush(now);
  }

  @Override
  public void flush(long now) {
    Changes gathered = changes;
    changes = null;
    if (gathered != null) {
      push(gathered, now);
    }
  }

  private Changes changes() {
    if (changes == null) {
      changes = new Changes();
    }
    return changes;
  }
}
