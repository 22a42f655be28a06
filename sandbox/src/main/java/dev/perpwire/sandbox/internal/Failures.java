package dev.perpwire.sandbox.internal;

import java.util.function.Consumer;

/** Takes the exceptions that the sandbox catches in order to go on, and by default logs them. */
public final class Failures {
  private static final System.Logger LOG = System.getLogger("dev.perpwire.sandbox.Sandbox");

  private volatile Consumer<Throwable> consumer =
      failure -> LOG.log(System.Logger.Level.ERROR, failure.getMessage(), failure.getCause());

  /** The consumer gets an exception that says what failed, with the one caught as its cause. */
  public void sendTo(Consumer<Throwable> consumer) {
    this.consumer = consumer;
  }

  public void report(String message, Throwable cause) {
    consumer.accept(new IllegalStateException(message, cause));
  }
}
