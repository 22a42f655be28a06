package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;

/** A public trade. Ids grow within a contract. */
public record Trade(
    long id, long time, BigDecimal price, BigDecimal quantity, boolean takerBought) {}
