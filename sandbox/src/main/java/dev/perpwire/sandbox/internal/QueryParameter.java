package dev.perpwire.sandbox.internal;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What a document allows of one parameter in a query.
 *
 * @param form what a value, or each item of a list, must match
 * @param choices empty unless it is an enum
 */
public record QueryParameter(
    String name,
    boolean required,
    boolean isList,
    Pattern form,
    List<String> choices,
    boolean isInteger,
    long minimum,
    long maximum) {

  void check(Parameters sent) {
    if (!required && !sent.has(name)) {
      return;
    }
    for (String value : isList ? sent.requiredList(name) : List.of(sent.text(name))) {
      if (!form.matcher(value).find()) {
        throw Problem.MALFORMED.refusal("'" + name + "' must match " + form);
      }
      if (!choices.isEmpty() && !choices.contains(value)) {
        throw Problem.MALFORMED.refusal("'" + name + "' must be one of " + choices);
      }
    }
    if (isInteger && (sent.whole(name) < minimum || sent.whole(name) > maximum)) {
      throw Problem.MALFORMED.refusal("'" + name + "' must be from " + minimum + " to " + maximum);
    }
  }
}
