/** Turns updates into books, tickers, trades and candles. */
package dev.perpwire.internal.stream.assembly;
