package dev.perpwire.sandbox;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;

/** Runs a {@link Sandbox} as a process of its own, for a bot in any language. */
public final class SandboxMain {
  private SandboxMain() {}

  /**
   * Starts the venue named by the first argument, such as {@code ace} or {@code edgex-v2}, and runs
   * until the process is stopped. It prints {@link Sandbox#environment()} as {@code NAME=value}
   * lines, and last of all {@code PERPWIRE_<VENUE>_BASE_URL}. A second argument {@code --matching}
   * turns matching on. Any other arguments end the process with status 2.
   */
  public static void main(String[] args) throws InterruptedException {
    boolean matching = args.length == 2 && args[1].equals("--matching");
    Optional<SandboxVenue> venue =
        Arrays.stream(SandboxVenue.values())
            .filter(
                candidate -> (args.length == 1 || matching) && nameOf(candidate).equals(args[0]))
            .findFirst();
    if (venue.isEmpty()) {
      String names =
          Arrays.stream(SandboxVenue.values()).map(SandboxMain::nameOf).collect(joining(", "));
      System.err.println("Name one venue: " + names);
      System.err.println("It may be followed by --matching.");
      System.exit(2);
    }
    try (Sandbox sandbox =
        Sandbox.builder(venue.orElseThrow()).matching(matching).recordRequests(false).start()) {
      new TreeMap<>(sandbox.environment())
          .forEach((name, value) -> System.out.println(name + "=" + value));
      System.out.println(
          "PERPWIRE_" + venue.orElseThrow().name() + "_BASE_URL=" + sandbox.baseUrl());
      Thread.sleep(Long.MAX_VALUE);
    }
  }

  private static String nameOf(SandboxVenue venue) {
    return venue.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
