package dev.perpwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Output;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import picocli.CommandLine.Option;

/** Asks the person at the terminal before anything is changed. */
final class Consent {
  @Option(
      names = {"-y", "--yes"},
      description = "Do not ask. Needed without a terminal.")
  boolean yes;

  /** Called before the first request, so that a script without {@code --yes} fails at once. */
  void requirePossible(Output output) {
    if (!yes && !(output.terminal().takesInput() && output.terminal().showsMessages())) {
      throw new UsageException("There is no terminal to ask on. Add --yes to go ahead.");
    }
  }

  /** What has been agreed to is finished, even if the terminal then goes away. */
  boolean ask(String question, Perpwire perpwire) throws InterruptedException {
    boolean agreed = yes || agrees(question, perpwire);
    if (agreed) {
      perpwire.output().terminal().ignoreHangUp();
    }
    return agreed;
  }

  private static boolean agrees(String question, Perpwire perpwire) throws InterruptedException {
    Output output = perpwire.output();
    output.prompt(question + " [y/N] ");
    boolean agreed = false;
    try {
      agreed = readLine(perpwire.input()).strip().matches("(?i)y|yes");
    } catch (InterruptedException e) {
      output.message(""); // The cursor is still after the question.
      throw e;
    } finally {
      if (!agreed) {
        output.message("Nothing was changed.");
      }
    }
    return agreed;
  }

  /** On a thread of its own, because Ctrl-C cannot interrupt a read. The end of input is a no. */
  private static String readLine(InputStream input) throws InterruptedException {
    FutureTask<String> line =
        new FutureTask<>(() ->
            requireNonNullElse(
                new BufferedReader(new InputStreamReader(input, UTF_8)).readLine(), ""));
    Thread reader = new Thread(line, "perpwire-prompt");
    reader.setDaemon(true);
    reader.start();
    try {
      return line.get();
    } catch (ExecutionException unreadable) {
      return "";
    }
  }
}
