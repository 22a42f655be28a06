package dev.perpwire.examples;

import java.io.IOException;
import redis.embedded.RedisServer;
import redis.embedded.core.PortProvider;

/** A Redis server on a free port of loopback, for the blocks that need one. */
final class LocalRedis implements AutoCloseable {
  private final int port = PortProvider.newEphemeralPortProvider().get();
  private final RedisServer server;

  LocalRedis() throws IOException {
    server = RedisServer.newRedisServer().bind("127.0.0.1").port(port).setting("save \"\"").build();
    server.start();
  }

  String url() {
    return "redis://127.0.0.1:" + port;
  }

  @Override
  public void close() throws IOException {
    server.stop();
  }
}
