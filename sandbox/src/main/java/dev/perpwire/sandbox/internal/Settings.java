package dev.perpwire.sandbox.internal;

import dev.perpwire.sandbox.internal.engine.GivenContract;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * What a sandbox was started with.
 *
 * @param contracts empty for the venue's own
 * @param deposits by asset, where they are not the usual ones
 * @param keptRecords how many ended orders, changes of a balance and minute candles are kept
 */
public record Settings(
    long startedAt,
    Limit requestLimit,
    Limit orderLimit,
    boolean checkSignatures,
    boolean matching,
    boolean strict,
    List<GivenContract> contracts,
    Map<String, BigDecimal> deposits,
    int keptRecords,
    Ids ids) {}
