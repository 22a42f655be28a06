package dev.perpwire.cli.internal.output;

import java.io.Console;
import java.io.IOException;
import java.util.function.ToIntFunction;
import org.jline.terminal.Sized;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** The process's own terminal. JLine loads a native library, so it is asked as late as can be. */
public final class SystemTerminal implements Terminal {
  private static final int USUAL_COLUMNS = 80;
  private static final int USUAL_ROWS = 24;

  private final boolean attached = isAttached();
  private final boolean dumb = "dumb".equals(System.getenv("TERM"));
  private @Nullable Sized window;

  @Override
  public boolean showsOutput() {
    return attached && !dumb;
  }

  @Override
  public boolean showsMessages() {
    return isTerminal(SystemStream.Error);
  }

  @Override
  public boolean takesInput() {
    return attached || isTerminal(SystemStream.Input);
  }

  @Override
  public boolean hasUnicode() {
    return "UTF-8".equalsIgnoreCase(System.getProperty("native.encoding"));
  }

  @Override
  public int columns() {
    return size(Sized::getColumns, USUAL_COLUMNS);
  }

  @Override
  public int rows() {
    return size(Sized::getRows, USUAL_ROWS);
  }

  @Override
  public void ignoreHangUp() {
    Signals.register("HUP", () -> {});
  }

  private boolean isTerminal(SystemStream stream) {
    try {
      return TerminalProvider.load("jni").isSystemStream(stream);
    } catch (IOException | LinkageError unsupported) {
      return attached;
    }
  }

  private int size(ToIntFunction<Sized> dimension, int usual) {
    try {
      if (window == null) {
        window =
            TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .nativeSignals(false) // Ctrl-C stays ours.
                .graphemeCluster(false) // Its probe would write to the screen and wait.
                .build();
      }
      int size = dimension.applyAsInt(window);
      return size > 0 ? size : usual;
    } catch (IOException | IllegalStateException unsupportedOrClosedAtExit) {
      return usual;
    }
  }

  /** Whether input and output are both a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Since JDK 25 it is null again without a terminal.
  private static boolean isAttached() {
    Console console = System.console();
    return console != null && console.isTerminal();
  }
}
