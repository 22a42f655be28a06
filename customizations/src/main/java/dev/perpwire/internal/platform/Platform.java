package dev.perpwire.internal.platform;

import java.time.Clock;
import java.time.Duration;
import java.util.random.RandomGenerator;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * All that one client takes from the machine.
 *
 * @param clock the local wall clock, which may be wrong and may jump
 * @param random must be thread-safe and, for real, unpredictable: client order ids come from it
 */
public record Platform(
    Clock clock, Scheduler scheduler, RandomGenerator random, Wire wire, Connector connector) {

  /**
   * What the user chose of it.
   *
   * @param timeout the limit on one HTTP exchange or handshake
   * @param lent a client to borrow the proxy, TLS and interceptors from
   */
  public record Options(Clock clock, Duration timeout, @Nullable OkHttpClient lent) {}

  public void close() {
    scheduler.close();
    wire.close();
  }
}
