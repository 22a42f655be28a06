package dev.perpwire.redis;

import static dev.perpwire.redis.Peer.ORDER;
import static dev.perpwire.redis.Peer.orders;
import static dev.perpwire.redis.Waits.LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another server takes over behind the same address, and no socket is closed. */
@ExtendWith(NeedsRedis.class)
class FailOverTest {
  private static final Timing QUICK =
      new Timing(LIMIT, LIMIT, Duration.ofMillis(100), LIMIT, Duration.ZERO);

  @TempDir private static Path folder;

  @AutoClose private final Logs logs = new Logs();
  @AutoClose private final TestRedis first = server();
  @AutoClose private final TestRedis second = server();
  @AutoClose private final Relay address = new Relay(first);
  @AutoClose private final Peers peers = new Peers();

  @ParameterizedTest
  @CsvSource({
    "READONLY, REPLICAOF 127.0.0.1 SECOND",
    "NOPERM, ACL SETUSER default -@scripting",
    "OOM, CONFIG SET maxmemory 1"
  })
  void sharingResumesWithWhatTheReplicaMissed(String refusal, String demotion) {
    second.ask("REPLICAOF 127.0.0.1 " + first.port);
    Peer peer = peers.start(address.url(), QUICK).limit(orders(100));
    peer.spend(ORDER, 10);
    Waits.until(() -> second.ask("EXISTS " + peers.key).equals(":1"));
    second.ask("REPLICAOF NO ONE");
    peer.spend(ORDER, 50);

    address.leadTo(second);
    assertThat(first.ask(demotion.replace("SECOND", "" + second.port))).isEqualTo("+OK");

    logs.await(1, "it answered " + refusal);
    logs.await(1, "sharing has resumed");
    assertThat(peer.spendAll(ORDER)).isEqualTo(40);
    assertThat(peers.start(second.url()).limit(orders(100)).spendAll(ORDER)).isZero();
  }

  /** As behind a proxy that keeps its clients' sockets through a fail-over. */
  @Test
  void aProcessThatKnowsTheServerByAnOldRunIdResetsNothing() {
    address.rewrite(text -> text.replaceAll("run_id:\\w{40}", "run_id:" + "0".repeat(40)));
    Peer newcomer = peers.start(first.url()).limit(orders(100));
    newcomer.spend(ORDER, 1);
    long epoch = epoch(newcomer);

    Peer survivor = peers.start(address.url()).limit(orders(100));

    assertThat(survivor.spendAll(ORDER)).isEqualTo(99);
    assertThat(epoch(survivor)).isEqualTo(epoch);
  }

  private static long epoch(Peer peer) {
    synchronized (peer.counters.copy) {
      return peer.counters.copy.heard().epoch();
    }
  }

  /** A replica writes a snapshot, which no later server must load. */
  private static TestRedis server() {
    String snapshot = UUID.randomUUID() + ".rdb";
    return new TestRedis(
        "--dir", folder.toString(), "--dbfilename", snapshot, "--repl-diskless-sync-delay", "0");
  }
}
