package dev.perpwire;

import dev.perpwire.internal.value.ValueJson;

/** A value that can be written to a log as JSON. Not for implementing. */
public interface JsonWritable {
  /**
   * One line of JSON whose members are named like the value's methods. Absent members are left out.
   * Decimals are strings of plain digits, so no reader rounds them, and times are ISO 8601.
   */
  default String toJson() {
    return ValueJson.of(this);
  }
}
