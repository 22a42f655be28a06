package dev.perpwire.sandbox.internal;

import dev.perpwire.sandbox.internal.engine.GivenContract;
import java.util.List;

/**
 * What a sandbox was started with.
 *
 * @param contracts empty for the venue's own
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
    int keptRecords,
    Ids ids) {}
