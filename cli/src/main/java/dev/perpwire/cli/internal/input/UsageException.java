package dev.perpwire.cli.internal.input;

/** The user's input is wrong, and nothing was changed. The message holds no secret. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
