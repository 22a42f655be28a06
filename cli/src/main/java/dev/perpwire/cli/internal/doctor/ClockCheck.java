package dev.perpwire.cli.internal.doctor;

import dev.perpwire.Exchange;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.cli.internal.doctor.Report.Result;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.exapi.DoexClient;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Compares this machine's clock with the venue's. */
record ClockCheck(Exchange exchange, Report report) {
  private static final Duration TOLERATED_SKEW = Duration.ofSeconds(1);

  void run() throws InterruptedException {
    Instant before = Instant.now();
    Optional<Instant> venue = report.attempt("clock", this::serverMillis).flatMap(this::orNoTime);
    Instant after = Instant.now();
    if (venue.isEmpty()) {
      return;
    }
    // The venue read its clock at some moment between the two.
    Duration behind = Duration.between(after, venue.get());
    Duration ahead = Duration.between(venue.get(), before);
    if (behind.compareTo(TOLERATED_SKEW) <= 0 && ahead.compareTo(TOLERATED_SKEW) <= 0) {
      long millis = Duration.between(before, after).toMillis();
      report.add(
          "clock", Result.OK, "agrees with the venue's; the round trip took " + millis + " ms", "");
    } else {
      String skew =
          behind.isNegative()
              ? ahead.toSeconds() + " s ahead of"
              : behind.toSeconds() + " s behind";
      report.add(
          "clock",
          Result.WARNING,
          skew + " the venue's",
          "Perpwire corrects for that. Turn on time synchronisation all the same.");
    }
  }

  private Optional<Instant> orNoTime(Optional<Long> millis) {
    if (millis.isEmpty()) {
      report.add(
          "clock",
          Result.WARNING,
          "the venue does not tell its time",
          "Turn on time synchronisation.");
    }
    return millis.map(Instant::ofEpochMilli);
  }

  private Optional<Long> serverMillis() {
    return Optional.ofNullable(
        switch (exchange.venue()) {
          case BHEX -> exchange.client(BhexClient.class).market().getServerTime().serverTime();
          case ACE -> exchange.client(AceClient.class).market().getServerTime().serverTime();
          case DOEX -> exchange.client(DoexClient.class).market().getBrokerInfo().serverTime();
          case EDGEX_V1 ->
              exchange.client(EdgexV1Client.class).market().getServerTime().timeMillis();
          case EDGEX_V2 ->
              exchange.client(EdgexV2Client.class).market().getServerTime().timeMillis();
        });
  }
}
