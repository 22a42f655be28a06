package dev.perpwire.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import dev.perpwire.drift.Trial.Run;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.PricePath;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.StreamFault;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StreamCheckTest {
  private static final Set<String> UNASKED = Set.of("ping", "pong", "error", "subscriptionReply");

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE", "EDGEX_V1", "EDGEX_V2"})
  void hearsEveryKindOfPushAndWritesNothing(Venue venue) {
    try (Trial trial = new Trial(venue)) {
      Run run = listen(trial, trial.sandbox.environment());

      List<String> pushes =
          Document.ofStreams(venue).orElseThrow().sockets().stream()
              .filter(socket -> !socket.needsListenKey())
              .flatMap(socket ->
                  socket.payloads().keySet().stream()
                      .filter(message -> !UNASKED.contains(message))
                      .map(message -> socket.name() + "." + message))
              .toList();
      assertThat(pushes)
          .isNotEmpty()
          .allSatisfy(push -> assertThat(run.of(push)).startsWith("fits"));
      assertThat(run.status()).as(run.output()).isZero();
      assertThat(trial.sandbox.requests())
          .extracting(ReceivedRequest::operationId)
          .doesNotContain("createListenKey");
    }
  }

  @Test
  void namesDriftInAPush() {
    try (Trial trial = new Trial(Venue.EDGEX_V2)) {
      StreamFault drifted =
          StreamFault.rewrite(text ->
              text.replace("\"connected\"", "\"welcome\"")
                  .replace("\"asks\":", "\"checksum\":\"1\",\"asks\":"));
      trial.sandbox.streams().faults(frame -> Optional.of(drifted));
      Run run = listen(trial, Map.of());

      assertThat(run.of("public.depth"))
          .startsWith("new field")
          .contains("$.content.data[].checksum");
      assertThat(run.of("public")).startsWith("new message");
      assertThat(run.of("private")).startsWith("skipped");
      assertThat(run.status()).isEqualTo(1);
    }
  }

  @Test
  void takesNoRefusedSocketForAFit() {
    Map<String, Fault> refused = Map.of(SandboxStreams.HANDSHAKE, Fault.reply(503, ""));
    try (Trial trial = new Trial(Venue.ACE).with(refused)) {
      Run run = listen(trial, Map.of());

      assertThat(run.of("streams")).startsWith("could not check").contains("HTTP 503");
      assertThat(run.of("marketV1")).startsWith("could not check");
      assertThat(run.status()).isEqualTo(2);
    }
  }

  private static Run listen(Trial trial, Map<String, String> keys) {
    PricePath walk = PricePath.randomWalk(1, new BigDecimal("0.0002"));
    trial.sandbox.follow(trial.sandbox.symbol(), walk.every(Duration.ofMillis(100)));
    Drift.Outcome outcome =
        Drift.check(trial.venue, trial.sandbox.baseUrl(), null, null, Duration.ofSeconds(30), keys);
    return new Run(outcome.exitStatus(), outcome.text());
  }
}
