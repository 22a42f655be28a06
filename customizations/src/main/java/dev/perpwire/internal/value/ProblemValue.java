package dev.perpwire.internal.value;

import dev.perpwire.FlattenResult;
import dev.perpwire.PerpwireException;
import java.util.Optional;

/** The data behind {@link FlattenResult.Problem}. */
public record ProblemValue(Optional<String> symbol, PerpwireException reason)
    implements FlattenResult.Problem {
  /** One of the whole account's. */
  public static FlattenResult.Problem of(PerpwireException reason) {
    return new ProblemValue(Optional.empty(), reason);
  }

  public static FlattenResult.Problem on(String symbol, PerpwireException reason) {
    return new ProblemValue(Optional.of(symbol), reason);
  }

  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
