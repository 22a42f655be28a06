package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;

/** Money paid in, or taken out if the amount is negative. */
public record Deposit(long id, long time, String asset, BigDecimal amount) implements Movement {}
