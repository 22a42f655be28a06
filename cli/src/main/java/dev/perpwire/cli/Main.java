package dev.perpwire.cli;

import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.SystemTerminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The entry point of {@code perpwire.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Output output =
        new Output(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            new SystemTerminal(),
            System.getenv());
    Perpwire perpwire = new Perpwire(System.getenv(), System.in, output);
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Thread command = Thread.currentThread();
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> stop(command, status, perpwire.timeToStop())));
    status.complete(perpwire.run(args));
    System.exit(status.join());
  }

  /** On Ctrl-C or another signal, lets the command say how things stand, and takes its status. */
  private static void stop(Thread command, CompletableFuture<Integer> status, Duration limit) {
    if (!status.isDone()) {
      command.interrupt();
      int last =
          status
              .completeOnTimeout(Exit.INTERRUPTED, limit.toMillis(), TimeUnit.MILLISECONDS)
              .join();
      if (last != Exit.INTERRUPTED) {
        Runtime.getRuntime().halt(last); // Otherwise the JVM exits with the signal's status.
      }
    }
  }
}
