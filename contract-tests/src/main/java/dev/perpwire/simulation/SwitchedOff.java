package dev.perpwire.simulation;

import java.util.List;
import java.util.Set;

/**
 * The checks that the client is known to fail. {@code simulate --all} switches them on. An entry
 * goes when its fault is mended: a long run fails if one no longer catches anything.
 *
 * @param under the troubles of which any one switches it off; none means always
 */
record SwitchedOff(Check check, Set<Trouble> under) {
  static final List<SwitchedOff> LIST = List.of();

  private static SwitchedOff off(Check check, Trouble... under) {
    return new SwitchedOff(check, Set.of(under));
  }

  static boolean covers(Check check, Scenario scenario) {
    return LIST.stream()
        .anyMatch(
            it ->
                it.check == check
                    && (it.under.isEmpty() || it.under.stream().anyMatch(scenario::has)));
  }
}
