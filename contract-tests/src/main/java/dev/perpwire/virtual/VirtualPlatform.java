package dev.perpwire.virtual;

import dev.perpwire.internal.platform.Platform;
import dev.perpwire.internal.platform.PlatformFactory;
import dev.perpwire.internal.system.OkHttpWire;
import dev.perpwire.internal.system.SystemPlatform;
import java.util.random.RandomGenerator;

/** What to give {@code ClientBuilder.platform} to run a client in a {@link VirtualProcess}. */
public final class VirtualPlatform {
  private VirtualPlatform() {}

  /** Nothing real is left. */
  public static PlatformFactory over(
      Network network, VirtualProcess process, RandomGenerator random) {
    return options ->
        new Platform(
            process.clock(),
            process,
            random,
            new VirtualWire(process, network),
            (handshake, events) -> {
              VirtualSocket socket = new VirtualSocket(process, network, events);
              socket.open(handshake.request(), options.timeout());
              return socket;
            });
  }

  /** Requests go through OkHttp and real sockets, while virtual time stands still. */
  public static PlatformFactory overOkHttp(VirtualProcess process) {
    return options ->
        new Platform(
            process.clock(),
            process,
            SystemPlatform.RANDOM,
            new OkHttpWire(options, process.workers()),
            (handshake, events) -> {
              throw new UnsupportedOperationException("A real WebSocket needs real threads");
            });
  }
}
