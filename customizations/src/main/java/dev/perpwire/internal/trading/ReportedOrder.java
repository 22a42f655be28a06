package dev.perpwire.internal.trading;

import dev.perpwire.Order;

/**
 * An order as a look-up or a push has it.
 *
 * @param model the same in the dialect's REST model, which holds more
 */
public record ReportedOrder(Order order, Object model) {}
