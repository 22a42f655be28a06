package dev.perpwire.sandbox.internal;

/** The venue says no. A dialect turns it into an error reply. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Either a {@link Problem} that all venues share, or one dialect's own error. */
  public interface Reason {
    default Refusal refusal(String message) {
      return new Refusal(this, message);
    }
  }

  private final transient Reason reason;

  private Refusal(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }

  public String text() {
    return String.valueOf(getMessage());
  }
}
