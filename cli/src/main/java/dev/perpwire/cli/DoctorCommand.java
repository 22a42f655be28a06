package dev.perpwire.cli;

import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.cli.internal.doctor.Doctor;
import dev.perpwire.cli.internal.doctor.Report;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Output;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "doctor",
    description = "Check host, clock, keys, permissions and streams, and say what to do.",
    footer = {
      "  perpwire doctor ace --env-file keys.env",
      "  perpwire doctor edgex-v2 --env-file keys.env --trade"
    })
final class DoctorCommand extends VenueCommand {
  /** Outlasts finding an order whose reply was lost, and then cancelling it. */
  private static final Duration TIME_TO_CLEAN_UP = Duration.ofMinutes(3);

  private static final BigDecimal FURTHEST = BigDecimal.valueOf(90);

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SYMBOL",
      description = "The contract to try. Default: bitcoin.")
  @Nullable String symbol;

  @Option(
      names = "--trade",
      description = "Also place the smallest post-only buy far under the market, and cancel it.")
  boolean trade;

  @Option(
      names = "--distance",
      paramLabel = "PERCENT",
      description = "How far under, from 1 to 90. Default: 10.")
  BigDecimal distance = BigDecimal.TEN;

  @Option(
      names = "--wait",
      paramLabel = "SPAN",
      description = "The longest wait for a stream or an order. Default: 20s.")
  Duration wait = Duration.ofSeconds(20);

  @Mixin Consent consent;

  @Override
  int run(Destination destination, Output output) {
    checkArguments(output);
    int status = Exit.OK;
    try (Doctor doctor = new Doctor(destination, wait, output)) {
      try {
        Optional<Instrument> contract = doctor.examine(symbol);
        status = trade ? trade(doctor, contract, destination, output) : Exit.OK;
      } catch (InterruptedException e) {
        doctor.report().skip("other checks", "interrupted");
        status = Exit.INTERRUPTED;
      }
      Report report = doctor.finish(trade);
      if (json) {
        output.print(report.json());
      } else {
        output.print(report.lines());
      }
      if (doctor.mayHaveLeftAnOrder()) {
        return Exit.OUTCOME_UNKNOWN;
      }
      return report.hasFailure() && status != Exit.INTERRUPTED ? Exit.CHECK_FAILED : status;
    }
  }

  private void checkArguments(Output output) {
    if (distance.compareTo(BigDecimal.ONE) < 0 || distance.compareTo(FURTHEST) > 0) {
      throw new UsageException("--distance must be from 1 to 90.");
    }
    if (wait.isZero() || wait.compareTo(Duration.ofMinutes(1)) > 0) {
      throw new UsageException("--wait must be from 1s to 1m.");
    }
    if (trade) {
      consent.requirePossible(output);
      perpwire.needsTimeToStop(TIME_TO_CLEAN_UP);
    }
  }

  private int trade(
      Doctor doctor, Optional<Instrument> contract, Destination destination, Output output)
      throws InterruptedException {
    Optional<OrderRequest> request = doctor.planOrder(contract, distance);
    if (request.isEmpty()) {
      return Exit.CHECK_FAILED;
    }
    Preview preview = new Preview(destination, doctor.exchange(), output);
    preview.request(request.get());
    preview.line("Client id", request.get().clientOrderId().orElseThrow());
    if (!consent.ask("Place this real order, and cancel it again?", perpwire)) {
      doctor.report().skip("test order", "declined");
      return Exit.DECLINED;
    }
    doctor.tryOrder(request.get());
    return Exit.OK;
  }
}
