package dev.perpwire.safety;

import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The sandbox's faults that need no real time to pass, by what they do to a request. */
final class Faults {
  /** The request takes effect, and the client is not told. */
  static final List<Fault> AFTER =
      List.of(
          Fault.dropAfter(),
          Fault.serverErrorAfter(),
          Fault.timeoutCodeAfter(),
          Fault.cutOffAfter(),
          Fault.emptyAfter(),
          Fault.htmlAfter(),
          Fault.rewrite(reply -> "{}"),
          Fault.rewrite(reply -> "null"),
          Fault.acceptLate(Duration.ofMillis(150)));

  /** The request is lost, and the client cannot know that. */
  static final List<Fault> BEFORE =
      List.of(
          Fault.dropBefore(),
          Fault.serverErrorBefore(),
          Fault.timeoutCodeBefore(),
          Fault.reply(502, "<html>Bad Gateway</html>"));

  /** All of those, a request that lands long after its call has ended, and two plain refusals. */
  static final List<Fault> ALL =
      Stream.of(
              AFTER,
              BEFORE,
              List.of(
                  Fault.acceptLate(Duration.ofSeconds(40)),
                  Fault.rateLimited(Duration.ZERO),
                  Fault.reply(403, "<html>Forbidden</html>")))
          .flatMap(List::stream)
          .toList();

  private Faults() {}
}
