package dev.perpwire.cli;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.HostOptions;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.paper.FollowedContract;
import dev.perpwire.cli.internal.paper.Follower;
import dev.perpwire.sandbox.Sandbox;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** It is no {@link VenueCommand}, so that it has no way to keys, and so none to a real order. */
@Command(
    name = "paper",
    description = "Serve a venue's real market on this machine, to trade with play money.",
    footer = {
      "  perpwire paper ace BTC-SWAP-USDT > paper.env",
      "  perpwire paper edgex-v2 BTC/USDC ETH/USDC --balance 500 --port 4010"
    })
final class PaperCommand implements Callable<Integer> {
  private static final int KEPT_RECORDS = 5000;
  private static final BigDecimal DEFAULT_BALANCE = new BigDecimal("10000");
  private static final Duration MAX_SILENCE = Duration.ofSeconds(10);
  private static final Duration TIME_TO_START = Duration.ofSeconds(15);
  private static final Duration BETWEEN_TICKS = Duration.ofMillis(50);
  private static final Duration TIME_TO_WRITE = Duration.ofSeconds(3);

  /** Two reads a second in all leave room in the smallest rate limit, DOEX's. */
  private static final Duration PAUSE_PER_CONTRACT = Duration.ofMillis(500);

  @ParentCommand Perpwire perpwire;

  @Parameters(
      index = "0",
      paramLabel = "VENUE",
      completionCandidates = VenueNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  Venue venue;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SYMBOL",
      description = VenueCommand.SYMBOL)
  List<String> symbols;

  @Option(
      names = "--balance",
      paramLabel = "AMOUNT",
      description =
          "The play money in each margin asset. Default: 10000, or 1 coin for an inverse contract.")
  @Nullable BigDecimal balance;

  @Option(
      names = "--json",
      description = "Write the variables as one JSON object, and then a line for each event.")
  boolean json;

  @Mixin HostOptions host;
  @Mixin SandboxOptions options;

  @Override
  public Integer call() throws InterruptedException {
    Output output = perpwire.output();
    Destination real = host.resolve(venue, List.of(perpwire.environment()));
    try (Exchange exchange = real.anonymous(builder -> builder.maxStreamSilence(MAX_SILENCE))) {
      output.message("Reading the public data of " + real + ".");
      List<FollowedContract> contracts = read(exchange);
      EventLog log = EventLog.besideKeyFile(output, json);
      PaperReport report = new PaperReport(log, contracts);
      Map<String, BigDecimal> opening = openingBalances(contracts);
      try (Sandbox sandbox =
          options.start(
              venue,
              builder -> {
                opening.forEach(builder::balance);
                return builder
                    .contracts(contracts.stream().map(FollowedContract::terms).toList())
                    .keepLatest(KEPT_RECORDS)
                    .onFill(report::onFill);
              })) {
        Duration pause = PAUSE_PER_CONTRACT.multipliedBy(Math.max(2, contracts.size()));
        List<Follower> followers =
            contracts.stream()
                .map(each -> Follower.start(venue, exchange, each, sandbox, pause, report))
                .toList();
        Optional<String> problem = awaitTrading(followers);
        if (problem.isPresent()) {
          output.message("Cannot follow " + problem.get());
          return Exit.NO_ANSWER;
        }
        SandboxOptions.printVariables(venue, sandbox, output, json);
        output.message(
            "Play money trades at %s until Ctrl-C. Times are UTC.".formatted(sandbox.baseUrl()));
        report.open();
        try {
          while (!output.failure().isDone()) {
            tick(followers);
          }
          return Exit.OK;
        } finally {
          contracts.forEach(each -> sandbox.halt(each.instrument().id()));
          report.summarize(sandbox, opening);
          log.flush(TIME_TO_WRITE);
        }
      }
    }
  }

  private List<FollowedContract> read(Exchange exchange) {
    return symbols.stream()
        .map(symbol -> exchange.market().instrument(VenueCommand.resolve(exchange, symbol)))
        .distinct()
        .map(instrument ->
            FollowedContract.read(venue, exchange.market(), instrument, Instant.now()))
        .toList();
  }

  private Map<String, BigDecimal> openingBalances(List<FollowedContract> contracts) {
    Map<String, BigDecimal> amounts = new TreeMap<>();
    for (FollowedContract contract : contracts) {
      BigDecimal usual = contract.isInverse() ? BigDecimal.ONE : DEFAULT_BALANCE;
      amounts.put(contract.marginAsset(), requireNonNullElse(balance, usual));
    }
    return amounts;
  }

  /** Gives the reason if the time runs out. */
  private static Optional<String> awaitTrading(List<Follower> followers)
      throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      tick(followers);
      Optional<String> reason =
          followers.stream().flatMap(each -> each.haltReason().stream()).findFirst();
      if (reason.isEmpty() || System.nanoTime() - start > TIME_TO_START.toNanos()) {
        return reason;
      }
    }
  }

  private static void tick(List<Follower> followers) throws InterruptedException {
    followers.forEach(Follower::tick);
    Thread.sleep(BETWEEN_TICKS);
  }
}
