package dev.perpwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import dev.perpwire.cli.Desk.Result;
import dev.perpwire.cli.Desk.Running;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.sandbox.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @AutoClose private final Desk desk = new Desk(Venue.ACE);
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tiker ace | Did you mean ticker",
        "ticker acme | edgex-v2",
        "place ace $S buy 10 --price 64,000 --yes | ambiguous",
        "place ace $S buy 1e3 --yes | plain digits",
        "place ace $S buy 10 --post-only --yes | market order cannot",
        "place ace $S buy 10 --stop 70000 --yes | does not support stop-market-orders",
        "place ace $S buy 10 hunter2 --yes | too many",
        "balances ace --secret=hunter2 | --env-file",
        "cancel ace $S --yes | --all",
        "candles ace $S --from 01/02/2026 | 2026-12-01",
        "candles ace $S --from 1d --to 2d | earlier",
        "markets ace --csv --json | Choose",
        "markets ace --base-url 127.0.0.1:1 | --base-url must look like",
        "sandbox ace --port 70000 | 65535"
      })
  void refusesBadArgumentsBeforeSending(String line, String complaint) {
    Result result = desk.run(line);

    assertThat(result.err()).contains(complaint).doesNotContain("hunter2", "Exception");
    assertThat(result.out()).isEmpty();
    assertThat(result.status()).isEqualTo(64);
    assertThat(desk.sandbox.requests()).isEmpty();
  }

  @Test
  void namesAPairThatIsNotOneContract() {
    assertThat(desk.run("ticker ace BTC/EUR").err())
        .contains("No contract is BTC/EUR", desk.symbol);

    try (Desk bhex = new Desk(Venue.BHEX)) {
      assertThat(bhex.run("ticker bhex BTC/USDT").err())
          .contains("could be BTC-SWAP-USDT or BTC-SWAP");
    }
  }

  @Test
  void hasHelpWithExamplesThatParse() {
    Output silent =
        new Output(
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            new Desk.Attached(false, false, false, false, 80, 24),
            Map.of());
    Perpwire perpwire = new Perpwire(Map.of(), InputStream.nullInputStream(), silent);
    String completion = desk.run("completion").out();

    for (String name : perpwire.grammar("").getSubcommands().keySet()) {
      List<String> examples =
          desk.run(name + " --help")
              .out()
              .lines()
              .filter(line -> line.matches("  (source <\\()?perpwire .*"))
              .toList();
      assertThat(examples).as(name).isNotEmpty();
      for (String example : examples) {
        String[] arguments = example.replaceAll(".*perpwire | > .*|\\)", "").split(" ", -1);
        assertThat(perpwire.grammar(name).parseArgs(arguments).subcommand().commandSpec().name())
            .isEqualTo(name);
      }
      assertThat(completion).contains("_picocli_perpwire_" + name);
    }
  }

  @Test
  void runsAStrictSandbox() throws IOException {
    Running sandbox = desk.start("sandbox ace --still --strict");
    sandbox.awaitOutput("PERPWIRE_ACE_BASE_URL=");
    Path file = Files.write(folder.resolve("strict.env"), sandbox.out.toByteArray());

    assertThat(desk.run("place ace $S buy 1 --price 64000 --yes --env-file " + file).err())
        .contains("minimum notional of 100");
    assertThat(sandbox.interrupt().status()).isEqualTo(130);
  }

  @Test
  void runsASandboxWhoseOutputIsAKeyFile() throws IOException {
    Running sandbox = desk.start("sandbox ACE --seed 7");
    sandbox.awaitOutput("PERPWIRE_ACE_BASE_URL=");
    Path file = Files.write(folder.resolve("sandbox.env"), sandbox.out.toByteArray());
    String port = Files.readString(file).strip().replaceAll("(?s).*:", "");

    assertThat(desk.run("balances ace --env-file " + file).out()).contains("USDT");
    Desk.await(
        () -> !desk.run("ticker ace $S --csv --env-file " + file).out().contains("USDT,65000,"));
    assertThat(desk.run("sandbox ace --port " + port).err())
        .contains("Cannot listen on 127.0.0.1:" + port);
    assertThat(desk.sandbox.requests()).isEmpty();
    assertThat(sandbox.interrupt().status()).isEqualTo(130);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "PERPWIRE_DOEX_SECRET=hunter2",
        "PERPWIRE_ACE_BASE_URL=",
        "PERPWIRE_ACE_BASEURL=hunter2",
        "PERPWIRE_ACE_API_KEY=hunter2"
      })
  void takesNothingFromElsewhereForAKeyFileThatFallsShort(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("keys.env"), content);
    Result result = desk.run("balances ace --env-file " + file);

    assertThat(result.status()).isEqualTo(64);
    assertThat(result.err()).doesNotContain("hunter2");
    assertThat(desk.sandbox.requests()).isEmpty();
  }

  @Test
  void checksForDrift() {

    desk.always("listKlines", Fault.reply(404, ""));
    Result result = desk.run("drift ace --listen 0s --json");
    assertThat(result.object().toString()).contains("\"name\":\"listKlines\",\"verdict\":\"GONE\"");
    assertThat(result.status()).isEqualTo(1);
  }
}
