package dev.perpwire.redis;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The processes of one test, on a budget of their own. The venue's hour has just begun. */
final class Peers implements AutoCloseable {
  final String name = UUID.randomUUID().toString();
  final String key = "perpwire:v1:{" + name + "}";
  private final long venueAheadMillis = -(System.currentTimeMillis() % Peer.HOUR.toMillis());
  private final List<Peer> all = new ArrayList<>();

  Peer start(String url) {
    return start(url, Waits.PATIENT);
  }

  Peer start(String url, Timing timing) {
    Peer peer = new Peer(url, name, timing, venueAheadMillis);
    all.add(peer);
    return peer;
  }

  @Override
  public void close() {
    all.forEach(Peer::close);
  }
}
