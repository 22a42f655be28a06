package dev.perpwire.cli.internal.output;

import java.util.List;

/** The terminal's second screen, redrawn in place. Closing it brings the first one back. */
public final class Screen implements AutoCloseable {
  // The second screen, no cursor, and long lines cut rather than wrapped.
  private static final String ENTER = "\033[?1049h\033[?25l\033[?7l";
  private static final String LEAVE = "\033[?7h\033[?25h\033[?1049l";

  private final Output output;
  private List<String> shown = List.of();

  public Screen(Output output) {
    this.output = output;
    output.write(ENTER);
  }

  public void show(List<String> lines) {
    if (!lines.equals(shown)) {
      shown = lines;
      output.write("\033[H" + String.join("\033[K\n", lines) + "\033[J");
    }
  }

  @Override
  public void close() {
    output.write(LEAVE);
  }
}
