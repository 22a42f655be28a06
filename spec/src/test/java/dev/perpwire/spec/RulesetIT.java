package dev.perpwire.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs the Redocly ruleset of the folder {@code tools}. */
class RulesetIT {
  private static final String NPM = File.separatorChar == '\\' ? "npm.cmd" : "npm";
  private static final String NEEDS_NODE =
      "The tests need Node.js 26 or later with npm, but %s; install it, or build without the"
          + " tests by adding -DskipTests.";

  @BeforeAll
  static void installRedocly() throws Exception {
    String version = run("node", "--version").strip();
    if (Integer.parseInt(version.split("[v.]", -1)[1]) < 26) {
      fail(NEEDS_NODE.formatted("this is " + version));
    }
    run(NPM, "ci", "--prefer-offline");
  }

  @Test
  void documentsKeepTheConventionsAndExamplesFitTheirSchemas() throws Exception {
    run(NPM, "run", "lint");
  }

  @Test
  void everyRuleTripsOnTheBrokenFixture() throws Exception {
    run(NPM, "test");
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(new File("tools"))
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      return fail(NEEDS_NODE.formatted("`" + command[0] + "` is not on the PATH"));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      fail("`" + String.join(" ", command) + "` failed in spec/tools:\n" + output);
    }
    return output;
  }
}
