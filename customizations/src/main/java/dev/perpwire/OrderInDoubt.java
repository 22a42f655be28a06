package dev.perpwire;

/** An order that was sent, and that the venue may or may not have. Not for implementing. */
public interface OrderInDoubt extends JsonWritable {
  /** The contract, as the placement named it. */
  String symbol();

  /** The id that it was sent under. */
  String clientOrderId();
}
