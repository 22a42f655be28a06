package dev.perpwire.internal.platform;

/** Gives each client its platform: the real one, or the simulation's. */
public interface PlatformFactory {
  Platform open(Platform.Options options);
}
