package dev.perpwire.internal.limit;

import java.util.List;
import java.util.Set;

/**
 * What a budget goes by.
 *
 * @param provisional the kinds whose limits are only a cautious guess until the venue's are read
 * @param closingOrders how many orders of a window only closing orders may use
 */
public record Terms(List<Limit> limits, Set<Limit.Kind> provisional, int closingOrders) {}
