package dev.perpwire.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Standard output for results, and standard error for messages. Thread-safe. */
public final class Output {
  private static final String ERASE_LINE = "\r\033[K";

  private final OutputStream out;
  private final OutputStream err;
  private final Terminal terminal;
  private final boolean colour;
  private final CompletableFuture<IOException> failure = new CompletableFuture<>();
  private final Object messageLock = new Object();
  private boolean showsProgress;

  public Output(
      OutputStream out, OutputStream err, Terminal terminal, Map<String, String> environment) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
    colour = terminal.showsOutput() && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  public Terminal terminal() {
    return terminal;
  }

  public boolean hasColour() {
    return colour;
  }

  public String paint(Style style, String text) {
    return colour ? style.apply(text) : text;
  }

  /** Writes lines as they are, so a venue's text in them must have passed through {@link Text}. */
  public void print(List<String> lines) {
    write(lines.stream().map(line -> line + "\n").collect(joining()));
  }

  public void print(JsonElement json) {
    write(Json.line(json) + "\n");
  }

  /** Throws nothing: a closed pipe must not stop a command between two writes to the venue. */
  public synchronized void write(String text) {
    endProgress();
    if (!failure.isDone()) {
      try {
        out.write(text.getBytes(UTF_8));
      } catch (IOException e) {
        failure.complete(e);
      }
    }
  }

  /** Completes when standard output takes no more. */
  public CompletableFuture<IOException> failure() {
    return failure;
  }

  /** One line on standard error. */
  public void message(String text) {
    endProgress();
    writeMessage(Text.printable(text) + "\n");
  }

  /** Like {@link #message}, and leaves the cursor after it. */
  public void prompt(String text) {
    writeMessage(Text.printable(text));
  }

  /** A line that the next one replaces. Only a terminal gets it. */
  public void progress(String text) {
    if (terminal.showsMessages()) {
      synchronized (messageLock) {
        showsProgress = true;
        writeMessage(ERASE_LINE + Text.printable(text));
      }
    }
  }

  private void endProgress() {
    synchronized (messageLock) {
      if (showsProgress) {
        showsProgress = false;
        writeMessage(ERASE_LINE);
      }
    }
  }

  private void writeMessage(String text) {
    try {
      err.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      // There is nowhere left to report it.
    }
  }
}
