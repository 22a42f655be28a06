package dev.perpwire.internal.system;

import dev.perpwire.internal.platform.Platform;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.random.RandomGenerator;

/** Puts the real platform together. No thread starts and nothing connects until it is used. */
public final class SystemPlatform {
  public static final Clock CLOCK = Clock.systemUTC();
  public static final RandomGenerator RANDOM = () -> Entropy.SOURCE.nextLong();

  private SystemPlatform() {}

  public static Platform open(Platform.Options options) {
    SystemScheduler scheduler = new SystemScheduler("perpwire");
    return new Platform(
        options.clock(),
        scheduler,
        RANDOM,
        new OkHttpWire(options, scheduler.workers()),
        new OkHttpConnector(options, scheduler));
  }

  /** Loaded on first use, as the security providers are slow to start. */
  private static final class Entropy {
    static final SecureRandom SOURCE = new SecureRandom();
  }
}
