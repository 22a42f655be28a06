package dev.perpwire.cli.internal.output;

/** A colour or weight of text. */
public enum Style {
  PLAIN(""),
  BOLD("1"),
  DIM("2"),
  RED("31"),
  GREEN("32"),
  YELLOW("33");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  /** Green for a buy or a gain, and red for a sell or a loss. */
  public static Style ofSign(int sign) {
    return sign == 0 ? PLAIN : sign > 0 ? GREEN : RED;
  }

  String apply(String text) {
    return code.isEmpty() || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
