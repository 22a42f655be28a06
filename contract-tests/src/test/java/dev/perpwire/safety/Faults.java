package dev.perpwire.safety;

import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.util.List;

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
          Fault.acceptLate(Duration.ofSeconds(3)));

  /** The request is lost, and the client cannot know that. */
  static final List<Fault> BEFORE =
      List.of(
          Fault.dropBefore(),
          Fault.serverErrorBefore(),
          Fault.timeoutCodeBefore(),
          Fault.reply(502, "<html>Bad Gateway</html>"));

  private Faults() {}
}
