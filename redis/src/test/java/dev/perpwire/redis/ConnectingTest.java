package dev.perpwire.redis;

import static dev.perpwire.redis.Peer.ORDER;
import static dev.perpwire.redis.Peer.orders;
import static dev.perpwire.redis.Waits.PATIENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.perpwire.RateBudget;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** URLs, passwords, TLS, misuse and closing. */
@ExtendWith(NeedsRedis.class)
class ConnectingTest {
  private static final String TRUST_STORE = "javax.net.ssl.trustStore";
  private static final String LOG_IN = ":hunter2%2F%40@";

  @AutoClose private static final TestRedis REDIS = new TestRedis("--requirepass", "hunter2/@");

  @AutoClose private final Peers peers = new Peers();
  @AutoClose private final Logs logs = new Logs();
  @TempDir private Path folder;

  @AfterEach
  void noPasswordWasLogged() {
    System.clearProperty(TRUST_STORE);
    assertThat(logs.text()).doesNotContain("hunter");
  }

  @Test
  void thePasswordComesFromTheUrlAndDatabasesKeepApart() {
    Peer peer = peers.start(url(LOG_IN)).limit(orders(10));

    assertThat(peer.spendAll(ORDER)).isEqualTo(10);
    assertThat(peers.start(url(LOG_IN) + "/3").limit(orders(10)).spendAll(ORDER)).isEqualTo(10);
    assertThat(peer.budgets).hasToString("RedisBudgets[" + REDIS.url() + "]");
  }

  @Test
  void aUserWhoMayOnlyRunTheScriptStillShares() {
    String rules = "on >hunter3 ~perpwire:* +eval +evalsha +time +@hash +del +pexpire +ping";
    try (TestRedis strict = new TestRedis(("--user bot " + rules).split(" "))) {
      String url = "redis://bot:hunter3@127.0.0.1:" + strict.port;
      peers.start(url).limit(orders(10)).spend(ORDER, 4);

      assertThat(peers.start(url).limit(orders(10)).spendAll(ORDER)).isEqualTo(6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ":hunter1@", "hunter:hunter2%2F%40@"})
  void aRefusedLogInFailsAtOnce(String logIn) {
    assertThatIllegalStateException()
        .isThrownBy(() -> RedisBudgets.connect(url(logIn), PATIENT))
        .withMessageStartingWith("Cannot use Redis at " + REDIS.url() + ": it answered ")
        .withMessageNotContaining("hunter")
        .withNoCause();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "hunter2@127.0.0.1",
        "http://:hunter2@127.0.0.1",
        "redis://:hunter/2@127.0.0.1",
        "redis://:hunter#2@127.0.0.1",
        "redis://:hunter 2@127.0.0.1",
        "redis://:hunter%2@127.0.0.1",
        "redis://:hunter2@127.0.0.1:99999",
        "redis://:hunter2@127.0.0.1/first",
        "redis://:hunter2@"
      })
  void aMalformedUrlIsNotQuoted(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RedisAddress.parse(url))
        .withMessageStartingWith("A Redis URL is redis://")
        .withMessageNotContaining("hunter")
        .withNoCause();
  }

  @Test
  void tlsTakesATrustedCertificateForThisHostAndNoOther() throws Exception {
    HeldCertificate right = certificate("127.0.0.1");
    HeldCertificate otherHost = certificate("redis.invalid");
    trust(right, otherHost);

    try (Relay relay = tls(right)) {
      assertThat(peers.start(tlsUrl(relay)).limit(orders(10)).spendAll(ORDER)).isEqualTo(10);
    }
    for (HeldCertificate wrong : List.of(otherHost, certificate("127.0.0.1"))) {
      try (Relay relay = tls(wrong)) {
        assertThatIllegalStateException()
            .isThrownBy(() -> RedisBudgets.connect(tlsUrl(relay), PATIENT))
            .withMessageContaining("untrusted certificate")
            .withNoCause();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', demands a client certificate",
    "--tls-protocols TLSv1.2, demands a client certificate",
    "--tls-auth-clients no --tls-protocols TLSv1.2 --tls-ciphers AES128-SHA, handshake_failure"
  })
  void tlsThatCannotSucceedIsRefused(String options, String reason) throws Exception {
    int port = TestRedis.freePort();
    try (var _ = tlsServer(port, options)) {
      assertThatIllegalStateException()
          .isThrownBy(() -> RedisBudgets.connect("rediss://127.0.0.1:" + port, PATIENT))
          .withMessageContaining(reason)
          .withNoCause();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "optional"})
  void tlsWorksWhereNoClientCertificateIsDemanded(String setting) throws Exception {
    int port = TestRedis.freePort();
    try (var _ = tlsServer(port, "--tls-auth-clients " + setting)) {
      Peer peer = peers.start("rediss://127.0.0.1:" + port).limit(orders(10));

      assertThat(peer.spendAll(ORDER)).isEqualTo(10);
    }
  }

  @Test
  void aTlsProxyThatHangsUpIsAnOutage() throws Exception {
    HeldCertificate certificate = certificate("127.0.0.1");
    trust(certificate);
    try (Relay relay = tls(certificate)) {
      relay.cut();
      Peer peer = peers.start(tlsUrl(relay));
      assertThat(peer.isSharing()).isFalse();

      relay.mend();
      Waits.until(peer::isSharing);
    }
  }

  @Test
  void aSharedBudgetCannotBeCopiedOrSharedAgain() {
    try (RedisBudgets redis = RedisBudgets.connect(url(LOG_IN), PATIENT)) {
      RateBudget shared = redis.share("main", RateBudget.ofVenue());

      assertThatIllegalStateException()
          .isThrownBy(() -> shared.withOrders(1, Duration.ofSeconds(1)))
          .withMessageContaining("set the limits first");
      assertThatIllegalStateException().isThrownBy(() -> shared.withClosingReserve(1));
      assertThatIllegalArgumentException().isThrownBy(() -> redis.share("other", shared));
      for (String name : List.of("", "a}b", "two words", "x".repeat(129))) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> redis.share(name, RateBudget.ofVenue()));
      }
    }
  }

  @Test
  void closingFreesEveryThreadAndConnection() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    RedisBudgets redis = RedisBudgets.connect(url(LOG_IN) + "/7");
    redis.share("main", RateBudget.ofVenue());

    redis.close();
    redis.close();

    Waits.until(() -> before.containsAll(Thread.getAllStackTraces().keySet()));
    Peer watcher = peers.start(url(LOG_IN));
    Waits.until(
        () -> !Waits.result(watcher.redis().clientList().toCompletableFuture()).contains("db=7"));
    assertThatIllegalStateException().isThrownBy(() -> redis.share("main", RateBudget.ofVenue()));
  }

  private static String url(String logIn) {
    return "redis://" + logIn + "127.0.0.1:" + REDIS.port;
  }

  private static String tlsUrl(Relay relay) {
    return "rediss://" + LOG_IN + "127.0.0.1:" + relay.port();
  }

  private static HeldCertificate certificate(String host) {
    return new HeldCertificate.Builder().addSubjectAlternativeName(host).build();
  }

  private static Relay tls(HeldCertificate certificate) {
    var server = new HandshakeCertificates.Builder().heldCertificate(certificate).build();
    return new Relay(REDIS, server.sslContext().getServerSocketFactory());
  }

  private TestRedis tlsServer(int port, String options) throws Exception {
    HeldCertificate held = certificate("127.0.0.1");
    trust(held);
    Path pem = folder.resolve("redis.pem");
    Files.writeString(pem, held.certificatePem() + held.privateKeyPkcs8Pem());
    List<String> all = new ArrayList<>(List.of("--tls-port", "" + port));
    for (String file : List.of("cert", "key", "ca-cert")) {
      all.addAll(List.of("--tls-" + file + "-file", pem.toString()));
    }
    Stream.of(options.split(" ")).filter(word -> !word.isEmpty()).forEach(all::add);
    return new TestRedis(all.toArray(String[]::new));
  }

  private void trust(HeldCertificate... certificates) throws Exception {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    for (HeldCertificate held : certificates) {
      store.setCertificateEntry("entry" + store.size(), held.certificate());
    }
    Path file = folder.resolve("trust.jks");
    try (OutputStream out = Files.newOutputStream(file)) {
      store.store(out, "unused".toCharArray());
    }
    System.setProperty(TRUST_STORE, file.toString());
  }
}
