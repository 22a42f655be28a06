package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;

/** One price of the order book. */
public record Level(BigDecimal price, BigDecimal quantity) {}
