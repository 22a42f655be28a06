package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.Failures;
import dev.perpwire.sandbox.internal.engine.BookListener;
import dev.perpwire.sandbox.internal.engine.Fill;
import java.util.function.Consumer;

/** Hands each fill to the user's listener, whose failure must not stop the venue within a trade. */
record FillReports(Consumer<SandboxFill> listener, Failures failures) implements BookListener {
  @Override
  public void onFill(Fill fill) {
    try {
      listener.accept(new SandboxFill(fill));
    } catch (RuntimeException | AssertionError e) {
      failures.report("The listener for fills failed", e);
    }
  }
}
