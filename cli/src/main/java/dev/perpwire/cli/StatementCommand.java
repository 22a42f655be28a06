package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import dev.perpwire.internal.trading.AccountLedger;
import dev.perpwire.internal.value.Statement;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "statement",
    description = "Show how each balance changed, and check that it adds up.",
    footer = {
      "  perpwire statement ace --since 1d",
      "  perpwire statement ace --since 2026-12-01 --until 2027-01-01 --csv"
    })
final class StatementCommand extends ListCommand {
  @Option(
      names = "--since",
      paramLabel = "TIME",
      defaultValue = "1d",
      description = "Such as 2026-12-01 or 24h. Default: 1d.")
  Instant since;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "The first moment that is left out. Default: now.")
  Instant until = Instant.MAX;

  @Override
  int list(Destination destination, Output output) {
    if (since.isAfter(until)) {
      throw new UsageException("--since is after --until.");
    }
    if (!venue.supports(Feature.LEDGER)) {
      throw new UsageException(
          VenueNames.of(venue) + " has no ledger, so no statement can be made. Try 'fills'.");
    }
    List<Statement> statements;
    try (Exchange exchange = destination.signed()) {
      statements = AccountLedger.statements(exchange.account().ledger(since, until)).blocking();
    }
    show(Tables.statements(), statements, "No balances.");
    for (Statement statement : statements) {
      if (!statement.addsUp()) {
        output.message("The statement of " + statement.asset() + " does not add up.");
        statement.problems().forEach(problem -> output.message("  " + problem));
      }
    }
    return statements.stream().allMatch(Statement::addsUp) ? Exit.OK : Exit.CHECK_FAILED;
  }
}
