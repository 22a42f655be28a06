package dev.perpwire.cli;

import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.drift.Drift;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "drift",
    description = "Compare the venue's replies and pushes with our documents. It only reads.",
    footer = {"  perpwire drift ace", "  perpwire drift edgex-v2 --env-file keys.env --listen 30s"})
final class DriftCommand extends VenueCommand {
  @Option(
      names = "--listen",
      paramLabel = "SPAN",
      description = "The longest wait for pushes; 0s leaves the streams out. Default: 10s.")
  Duration listen = Duration.ofSeconds(10);

  @Override
  int run(Destination destination, Output output) throws InterruptedException {
    // Sends nothing, and refuses bad keys or settings by name.
    (destination.keys().isEmpty() ? destination.anonymous() : destination.signed()).close();
    Drift.Outcome outcome =
        Drift.check(
            venue,
            destination.url(),
            destination.streamUrl(),
            destination.keyHeader(),
            listen,
            destination.keys());
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (json) {
      output.print(outcome.json());
    } else {
      output.write(outcome.text());
    }
    return outcome.exitStatus();
  }
}
