package dev.perpwire.redis;

import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Takes two class paths, runs a Trader on each, and demands that they spend one budget exactly. */
public class TwoTraders {
  public static void main(String[] classPaths) throws IOException {
    try (TestRedis redis = new TestRedis();
        Sandbox sandbox = Sandbox.start(SandboxVenue.ACE)) {
      Process first = start(classPaths[0], redis, sandbox);
      expect(first, 1, 1);
      Process second = start(classPaths[1], redis, sandbox);
      expect(second, 12, 12);
      expect(first, 20, 7);
      expect(second, 20, 0);
    } finally {
      ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Process start(String classPath, TestRedis redis, Sandbox sandbox) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                "java", "-XX:TieredStopAtLevel=1", "-Dslf4j.internal.verbosity=ERROR", "-cp", classPath,
                "dev.perpwire.redis.Trader", redis.url(), sandbox.baseUrl())
            .redirectError(Redirect.INHERIT);
    command.environment().putAll(sandbox.environment());
    return command.start();
  }

  private static void expect(Process trader, int tried, int allowed) throws IOException {
    trader.outputWriter().append(tried + "\n").flush();
    String placed = trader.inputReader().readLine();
    if (!String.valueOf(allowed).equals(placed)) {
      throw new AssertionError("Placed " + placed + " of " + tried + " orders, and not " + allowed);
    }
  }
}
