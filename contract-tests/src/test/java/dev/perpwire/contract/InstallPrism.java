package dev.perpwire.contract;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Installs the packages of a lockfile. Maven runs it before the integration tests. */
public final class InstallPrism {
  private static final String NPM = File.separatorChar == '\\' ? "npm.cmd" : "npm";

  private InstallPrism() {}

  /** Takes the folder that holds the lockfile. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[0]);
    requireNode(run(folder, "node", "--version").strip());
    Path wanted = folder.resolve("package-lock.json");
    Path installed = folder.resolve("node_modules/.installed-lock.json");
    if (!Files.exists(installed) || Files.mismatch(wanted, installed) >= 0) {
      run(folder, NPM, "ci", "--prefer-offline", "--no-audit", "--no-fund");
      Files.copy(wanted, installed, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  static void requireNode(String version) {
    if (Integer.parseInt(version.split("[v.]", -1)[1]) < 26) {
      throw needsNode("this is " + version);
    }
  }

  static String run(Path folder, String... command) throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw needsNode("`" + command[0] + "` is not on the PATH");
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(List.of(command) + " failed in " + folder + ":\n" + output);
    }
    return output;
  }

  private static IllegalStateException needsNode(String fact) {
    IllegalStateException refusal =
        new IllegalStateException(
            "The contract tests need Node.js 26 or later with npm, but " + fact + ".");
    refusal.setStackTrace(new StackTraceElement[0]); // Maven would bury the sentence under it.
    return refusal;
  }
}
