package dev.perpwire.internal.stream.assembly;

import dev.perpwire.Trade;

/** A trade, with what tells it from every other of its contract. */
public record TradeReport(String id, Trade trade) {}
