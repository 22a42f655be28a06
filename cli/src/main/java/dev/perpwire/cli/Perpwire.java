package dev.perpwire.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.CandleInterval;
import dev.perpwire.PerpwireException;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.input.Values;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** One run: picks the command, and turns its failures into messages and an exit status. */
@Command(
    name = "perpwire",
    synopsisSubcommandLabel = "COMMAND VENUE [ARGUMENTS]",
    description = {
      "Looks at a perpetual-futures venue, trades on it, gets out, and checks it.",
      "VENUE is bhex, ace, doex, edgex-v1 or edgex-v2. Keys come from the PERPWIRE_<VENUE>_ variables or --env-file."
    },
    versionProvider = Perpwire.Version.class,
    footer = {
      "  perpwire sandbox ace > sandbox.env",
      "  perpwire ticker ace BTC/USDT --env-file sandbox.env",
      "  perpwire place ace BTC/USDT buy 10 --price 64000.5 --env-file sandbox.env",
      "  perpwire flatten ace --env-file sandbox.env"
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "  0:Done",
      "  1:drift, doctor or statement found a problem",
      "  2:The venue did not answer, or not in full",
      "  3:Refused by the venue or the client",
      "  4:The outcome is unknown: look before you repeat it",
      "  5:Not flat, or orders are left",
      "  6:You said no",
      " 64:Bad arguments or keys",
      "130:Interrupted"
    })
final class Perpwire {
  private static final List<Class<?>> COMMANDS =
      List.of(
          MarketsCommand.class,
          TickerCommand.class,
          BookCommand.class,
          TradesCommand.class,
          CandlesCommand.class,
          FundingCommand.class,
          BalancesCommand.class,
          PositionsCommand.class,
          OrdersCommand.class,
          FillsCommand.class,
          StatementCommand.class,
          WatchCommand.class,
          PlaceCommand.class,
          CancelCommand.class,
          CloseCommand.class,
          FlattenCommand.class,
          GuardCommand.class,
          SandboxCommand.class,
          PaperCommand.class,
          DriftCommand.class,
          DoctorCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Map<String, String> environment;
  private final InputStream input;
  private final Output output;
  private final Instant start = Instant.now();
  private volatile Duration timeToStop = Duration.ofSeconds(5);

  Perpwire(Map<String, String> environment, InputStream input, Output output) {
    this.environment = environment;
    this.input = input;
    this.output = output;
  }

  Map<String, String> environment() {
    return environment;
  }

  InputStream input() {
    return input;
  }

  Output output() {
    return output;
  }

  /** The moment that relative times count back from. */
  Instant start() {
    return start;
  }

  /** How long the command may go on after Ctrl-C. */
  Duration timeToStop() {
    return timeToStop;
  }

  void needsTimeToStop(Duration time) {
    timeToStop = time;
  }

  /** Throws nothing, and prints no stack trace. */
  int run(String... arguments) {
    int status;
    try {
      status = execute(arguments);
    } catch (ParameterException e) {
      output.message(complaint(e));
      output.message("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      status = Exit.USAGE;
    } catch (UsageException e) {
      output.message(String.valueOf(e.getMessage()));
      status = Exit.USAGE;
    } catch (PerpwireException e) {
      status = Exit.of(e);
      output.message(status == Exit.INTERRUPTED ? "Interrupted." : String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      status = Exit.INTERRUPTED;
    } catch (Exception | Error e) {
      // Its message has passed no filter for secrets.
      output.message(
          "Perpwire broke down with " + e.getClass().getName() + ". Please report that.");
      status = Exit.BROKEN;
    }
    IOException lost = output.failure().getNow(null);
    if (lost != null && !String.valueOf(lost.getMessage()).contains("pipe")) {
      output.message("The output could not be written: " + lost.getMessage());
      return status == Exit.OK ? Exit.CANNOT_WRITE : status;
    }
    return status;
  }

  /**
   * The grammar of the named command, or else of all. Reading each one's annotations takes time.
   */
  CommandLine grammar(String name) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(name))
            .toList();
    CommandLine grammar = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(grammar::addSubcommand);
    Stream.concat(Stream.of(grammar), grammar.getSubcommands().values().stream())
        .forEach(command ->
            command
                .getCommandSpec()
                .usageMessage()
                .footerHeading("%nExamples:%n")
                .sortOptions(false)
                .abbreviateSynopsis(true));
    return grammar
        .setExpandAtFiles(false) // An error would quote the file, which may hold keys.
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Venue.class, VenueNames::parse)
        .registerConverter(BigDecimal.class, Values::amount)
        .registerConverter(Duration.class, Values::span)
        .registerConverter(Instant.class, text -> Values.time(text, start))
        .registerConverter(CandleInterval.class, Values::interval);
  }

  private int execute(String... given) throws Exception {
    String[] arguments = given;
    if (given.length == 0 || given[0].equals("help")) {
      arguments =
          given.length < 2 || given[1].equals("help")
              ? new String[] {"--help"}
              : new String[] {given[1], "--help"};
    }
    List<CommandLine> chain = grammar(arguments[0]).parseArgs(arguments).asCommandLineList();
    CommandLine chosen = chain.getLast();
    if (chain.size() == 1
        && !arguments[0].startsWith("-")) { // Beside --help, picocli lets it pass.
      throw new UnmatchedArgumentException(chosen, List.of(arguments[0]));
    }
    if (version) {
      output.print(List.of(new Version().getVersion()));
      return Exit.OK;
    }
    if (!help && chosen.getCommand() instanceof Callable<?> command) {
      return (Integer) command.call();
    }
    output.write(
        chosen.getUsageMessage(
            output.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
    return help ? Exit.OK : Exit.USAGE;
  }

  /** A stray argument may be a secret, so only an option's name is repeated. */
  private static String complaint(ParameterException e) {
    if (!(e instanceof UnmatchedArgumentException stray)) {
      return String.valueOf(e.getMessage());
    }
    String first =
        stray.getUnmatched().isEmpty() ? "" : stray.getUnmatched().get(0).split("=", -1)[0];
    if (first.matches("--[a-z-]+|-[a-zA-Z]")) {
      boolean key = first.matches(".*(key|secret|pass).*");
      return "Unknown option "
          + first
          + (key ? ". Keys come from the environment or --env-file." : ".");
    }
    if (e.getCommandLine().getParent() != null) {
      return "There is an argument too many.";
    }
    if (first.matches("(?i)kill|panic|killswitch|kill-switch")) {
      return "Unknown command. The kill switch is flatten: see 'perpwire flatten --help'.";
    }
    // Whoever mistypes may well run the suggestion unread, so it must change nothing.
    Map<String, CommandLine> commands = e.getCommandLine().getSubcommands();
    List<String> near =
        stray.getSuggestions().stream()
            .filter(
                name -> !(requireNonNull(commands.get(name)).getCommand() instanceof WriteCommand))
            .toList();
    return "Unknown command."
        + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?");
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "perpwire "
            + requireNonNullElse(
                Perpwire.class.getPackage().getImplementationVersion(), "unpackaged")
      };
    }
  }
}
