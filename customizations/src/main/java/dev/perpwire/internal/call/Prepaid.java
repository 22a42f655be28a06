package dev.perpwire.internal.call;

/**
 * What is left of the rate budget that a call has paid ahead: one order, and some weight for it and
 * for the requests around it. Thread-safe.
 */
public final class Prepaid {
  /** An amount of the budget. */
  public record Cost(int weight, boolean isOrder) {}

  private int weight;
  private boolean hasOrder = true;

  public Prepaid(int weight) {
    this.weight = weight;
  }

  /** The last of the weight is the order's. */
  public synchronized boolean covers(Cost cost) {
    return cost.isOrder()
        ? hasOrder && cost.weight() <= weight
        : cost.weight() <= weight - (hasOrder ? 1 : 0);
  }

  public synchronized boolean take(Cost cost) {
    boolean covers = covers(cost);
    if (covers) {
      weight -= cost.weight();
      hasOrder &= !cost.isOrder();
    }
    return covers;
  }

  public synchronized Cost takeRest() {
    Cost rest = new Cost(weight, hasOrder);
    weight = 0;
    hasOrder = false;
    return rest;
  }
}
