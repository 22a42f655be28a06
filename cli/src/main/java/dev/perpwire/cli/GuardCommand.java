package dev.perpwire.cli;

import dev.perpwire.AbortedException;
import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.PerpwireException;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import dev.perpwire.cli.internal.output.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "guard",
    description =
        "Cancel the orders of a bot that has stopped touching a file: a dead man's switch.",
    footer = {
      "  perpwire guard ace --heartbeat bot.alive --after 30s --yes",
      "  perpwire guard edgex-v2 --heartbeat bot.alive --after 1m --flatten --yes"
    })
final class GuardCommand extends WriteCommand {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);
  private static final Duration BETWEEN_PROOFS = Duration.ofMinutes(1);
  private static final Duration ONE_TRY = Duration.ofSeconds(20);
  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

  @Option(
      names = "--heartbeat",
      required = true,
      paramLabel = "FILE",
      description = "The file that the bot keeps touching.")
  Path file;

  @Option(
      names = "--after",
      required = true,
      paramLabel = "SPAN",
      description = "How long it may go untouched, from 1s to 1d.")
  Duration after;

  @Option(
      names = "--flatten",
      description = "Close every position too. Default: cancel all but protective stops.")
  boolean flatten;

  @Override
  void checkArguments() {
    if (after.compareTo(Duration.ofSeconds(1)) < 0 || after.compareTo(Duration.ofDays(1)) > 0) {
      throw new UsageException("--after must be from 1s to 1d.");
    }
    heartbeat();
  }

  @Override
  int write(Destination destination, Exchange exchange, Output output) throws InterruptedException {
    String action =
        flatten
            ? "cancel every order and close every position"
            : "cancel every order but protective stops";
    String plan =
        "%s once %s has gone untouched for %d s".formatted(action, file, after.toSeconds());
    new Preview(destination, exchange, output).line("Guard", plan);
    // The contracts are read now, as edgeX cannot close a position without them.
    persistently(() -> exchange.market().instruments());
    persistently(() -> exchange.account().balances());
    if (!consent.ask("Arm the guard?", perpwire)) {
      return Exit.DECLINED;
    }
    EventLog log = EventLog.neverBlocking(output, json);
    KeyWatch keys = new KeyWatch(exchange.account()::balancesAsync, log, BETWEEN_PROOFS);
    Heartbeat heartbeat = heartbeat();
    log.note("armed", Style.BOLD, "The keys work. The guard will " + plan + ".");
    while (true) {
      while (heartbeat.beats() || heartbeat.silence().compareTo(after) < 0) {
        rest(keys);
      }
      log.note("fired", Style.RED, "The bot is silent. The guard will now " + action + ".");
      boolean isBack = actUntilDoneOrBack(exchange, heartbeat, log);
      while (!isBack && !heartbeat.beats()) {
        rest(keys);
      }
      log.note("armed", Style.BOLD, "The bot is back, and the guard is armed again.");
    }
  }

  /** True if the bot came back first: a guard that went on would cancel its new orders. */
  private boolean actUntilDoneOrBack(Exchange exchange, Heartbeat heartbeat, EventLog log)
      throws InterruptedException {
    while (!tryOnce(exchange, log)) {
      Thread.sleep(BETWEEN_TRIES);
      if (heartbeat.beats()) {
        return true;
      }
    }
    log.note(
        "done",
        Style.GREEN,
        flatten
            ? "Flat: no position and no open order."
            : "No order is left but protective stops.");
    return false;
  }

  private boolean tryOnce(Exchange exchange, EventLog log) {
    try {
      return flatten ? flatten(exchange, log) : cancel(exchange, log);
    } catch (AbortedException interrupted) {
      throw interrupted;
    } catch (PerpwireException e) {
      notDone(log, List.of(String.valueOf(e.getMessage())));
      return false;
    }
  }

  private static boolean flatten(Exchange exchange, EventLog log) {
    FlattenResult result = exchange.account().flatten(ONE_TRY);
    result
        .canceled()
        .forEach(order -> log.event("canceled", order, Style.PLAIN, Phrases.of(order)));
    result
        .closingOrders()
        .forEach(order -> log.event("sent", order, Style.PLAIN, Phrases.of(order)));
    if (!result.isFlat()) {
      notDone(log, result.problems().stream().map(Phrases::of).toList());
    }
    return result.isFlat();
  }

  private static boolean cancel(Exchange exchange, EventLog log) {
    CancelAllResult result = exchange.orders().cancelAllButProtectiveStops();
    result
        .canceled()
        .forEach(order -> log.event("canceled", order, Style.PLAIN, Phrases.of(order)));
    if (!result.isComplete()) {
      notDone(
          log,
          result.missed().stream()
              .map(miss -> Phrases.of(miss.order()) + ": " + miss.reason().getMessage())
              .toList());
    }
    return result.isComplete();
  }

  private static void notDone(EventLog log, List<String> reasons) {
    String first =
        reasons.isEmpty() ? "The open orders could not all be listed" : reasons.getFirst();
    String more = reasons.size() > 1 ? " (and " + (reasons.size() - 1) + " more)" : "";
    log.note("warning", Style.YELLOW, "Not done yet, and trying again. " + first + more);
  }

  private static void rest(KeyWatch keys) throws InterruptedException {
    keys.proveIfDue();
    Thread.sleep(BETWEEN_LOOKS);
  }

  private Heartbeat heartbeat() {
    try {
      return new Heartbeat(file, System::nanoTime);
    } catch (IOException e) {
      throw new UsageException(
          "--heartbeat must name a file that exists and can be read, and "
              + file
              + " is none. Start the bot first, or create it with touch.");
    }
  }
}
