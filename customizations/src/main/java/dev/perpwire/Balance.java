package dev.perpwire;

import java.math.BigDecimal;
import java.util.Optional;

/** The account's holdings of one margin asset. Immutable; not for implementing. */
public interface Balance extends JsonWritable {
  /** The asset's name. */
  String asset();

  /** Free and tied-up funds together. On edgeX this is the equity. */
  Optional<BigDecimal> total();

  /** What is free for new orders. */
  Optional<BigDecimal> available();

  /** The total with unrealised profit. */
  Optional<BigDecimal> equity();
}
