package dev.perpwire.drift;

import static java.util.stream.Collectors.joining;

import dev.perpwire.Venue;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The drift check's command line. */
public final class Main {
  static final int BAD_USAGE = 64;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args), System.getenv(), System.out, System.err));
  }

  static int run(
      List<String> arguments, Map<String, String> environment, PrintStream out, PrintStream err) {
    Target target;
    try {
      target = Target.parse(arguments, environment);
      target.client().build().close(); // Sends nothing, and refuses bad keys or settings by name.
    } catch (IllegalArgumentException | IllegalStateException e) {
      String venues = Arrays.stream(Venue.values()).map(Document::nameOf).collect(joining("|"));
      err.println(e.getMessage());
      err.println("Usage: drift/check " + venues + " [BASE_URL] [--key-header=NAME]");
      return BAD_USAGE;
    }
    try {
      Report report = DriftCheck.run(target);
      out.print(target + "\n\n" + report.text());
      return report.exitStatus();
    } catch (RuntimeException | Error e) {
      // Left uncaught it would end the JVM with 1, which means drift, and might quote a reply.
      err.println("The check itself failed with " + e.getClass().getName());
      Arrays.stream(e.getStackTrace()).forEach(frame -> err.println("  at " + frame));
      return Report.INCOMPLETE;
    }
  }
}
