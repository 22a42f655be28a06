package dev.perpwire.cli.internal.output;

/** What the standard streams are attached to. */
public interface Terminal {
  /** Whether standard output goes to a screen. */
  boolean showsOutput();

  /** Whether standard error goes to a screen. */
  boolean showsMessages();

  /** Whether standard input comes from a keyboard. */
  boolean takesInput();

  /** Whether the screen can show block and line characters. */
  boolean hasUnicode();

  int columns();

  int rows();

  /** Keeps the process alive when its terminal closes. */
  default void ignoreHangUp() {}
}
