package dev.perpwire.sandbox.internal;

/** What a sandbox was started with. */
public record Settings(
    long startedAt,
    Limit requestLimit,
    Limit orderLimit,
    boolean checkSignatures,
    boolean matching,
    boolean strict,
    Ids ids) {}
