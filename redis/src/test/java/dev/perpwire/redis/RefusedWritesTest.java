package dev.perpwire.redis;

import static dev.perpwire.redis.Peer.ORDER;
import static dev.perpwire.redis.Peer.orders;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A server that is full or read-only gets no more work than a healthy one. */
@ExtendWith(NeedsRedis.class)
class RefusedWritesTest {
  @AutoClose private final Logs logs = new Logs();
  @AutoClose private final TestRedis redis = new TestRedis();
  @AutoClose private final Peers peers = new Peers();

  @ParameterizedTest
  @CsvSource({"OOM, CONFIG SET maxmemory 1", "READONLY, REPLICAOF 127.0.0.1 ITSELF"})
  void aRefusedReportCallsOnNobodyAndKeepsItsConnection(String refusal, String command) {
    assertThat(redis.ask(command.replace("ITSELF", "" + redis.port))).isEqualTo("+OK");

    Peer peer = peers.start(redis.url()).limit(orders(80));
    peers.start(redis.url());

    logs.await(2, "it answered " + refusal);
    assertThat(peer.spendAll(ORDER)).as("its local share").isEqualTo(10);
    assertThat(calls("publish")).isZero();
    assertThat(peer.budgets.link().current().lost()).isNotDone();
    assertThat(calls("hello")).as("two sockets for each process").isEqualTo(4);
  }

  @Test
  void aSubscriptionThatWasRefusedTooIsMadeOnceTheServerRecovers() {
    redis.ask("ACL SETUSER default -subscribe -@scripting");
    Peer peer = peers.start(redis.url());
    logs.await(1, "it answered NOPERM");

    redis.ask("ACL SETUSER default +@all");
    peer.limit(orders(10));

    Waits.until(() -> peer.isSharing() && redis.ask("PUBSUB CHANNELS").contains(peers.key));
  }

  /** The script of 0.1.0 makes such calls while it is refused, and so does an evicted record. */
  @Test
  void repeatedCallsToReportAreAnsweredAtAPace() {
    Peer peer = peers.start(redis.url());
    String channel = peer.budgets.link().address().channel(peers.name);
    long start = System.nanoTime();
    redis.ask("CONFIG RESETSTAT");

    Waits.until(() -> {
      redis.ask("PUBLISH " + channel + " ''");
      return calls("evalsha") >= 5;
    });

    long runs = calls("evalsha");
    long gaps = Duration.ofNanos(System.nanoTime() - start).dividedBy(Reporter.ANSWER_GAP);
    assertThat(runs).isLessThanOrEqualTo(gaps + 2);
  }

  private long calls(String command) {
    Matcher count =
        Pattern.compile("cmdstat_" + command + ":calls=(\\d+)")
            .matcher(redis.ask("INFO commandstats"));
    return count.find() ? Long.parseLong(count.group(1)) : 0;
  }
}
