package dev.perpwire.internal.value;

import dev.perpwire.FlattenResult;
import dev.perpwire.PerpwireException;
import java.util.Optional;

/** The data behind {@link FlattenResult.Problem}. */
public record ProblemValue(Optional<String> symbol, PerpwireException reason)
    implements FlattenResult.Problem {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
