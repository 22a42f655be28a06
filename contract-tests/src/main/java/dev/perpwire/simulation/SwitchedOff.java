package dev.perpwire.simulation;

import static dev.perpwire.simulation.Trouble.BANS;
import static dev.perpwire.simulation.Trouble.CONGESTION;
import static dev.perpwire.simulation.Trouble.GATEWAY_PAGES;
import static dev.perpwire.simulation.Trouble.LASTING_OUTAGE;
import static dev.perpwire.simulation.Trouble.LOST_REPLIES;
import static dev.perpwire.simulation.Trouble.LOST_REQUESTS;
import static dev.perpwire.simulation.Trouble.PAUSES;
import static dev.perpwire.simulation.Trouble.REFUSED_KEY;
import static dev.perpwire.simulation.Trouble.SHORT_WAITS;
import static dev.perpwire.simulation.Trouble.SILENCE;
import static dev.perpwire.simulation.Trouble.SLOW_NETWORK;
import static dev.perpwire.simulation.Trouble.SMALL_BUDGET;
import static dev.perpwire.simulation.Trouble.SUSPENSION;
import static dev.perpwire.simulation.Trouble.THIN_BOOKS;

import java.util.List;
import java.util.Set;

/**
 * The checks that the client is known to fail. {@code simulate --all} switches them on. An entry
 * goes when its fault is mended.
 *
 * @param under the troubles of which any one switches it off; none means always
 */
record SwitchedOff(Check check, Set<Trouble> under) {
  static final List<SwitchedOff> LIST =
      List.of(
          off(Check.FLIP_CLOSES_FIRST),
          off(Check.LIVE_BOOK_IS_RECENT, CONGESTION, PAUSES, SUSPENSION, SLOW_NETWORK),
          off(
              Check.LIVE_ACCOUNT_IS_RECENT,
              PAUSES,
              SUSPENSION,
              SMALL_BUDGET,
              LOST_REQUESTS,
              LOST_REPLIES,
              SLOW_NETWORK,
              SILENCE,
              BANS,
              LASTING_OUTAGE),
          off(Check.IDLE_KEEPS_ITS_SHARE, SMALL_BUDGET, LOST_REQUESTS, LASTING_OUTAGE),
          off(Check.CLOSED_ACCOUNT_IS_SILENT, SMALL_BUDGET),
          off(Check.FILLS_DO_NOT_WAIT, SMALL_BUDGET, LASTING_OUTAGE, THIN_BOOKS),
          off(Check.FEEDS_RECOVER, REFUSED_KEY, GATEWAY_PAGES),
          off(Check.ACCOUNT_RECOVERS, REFUSED_KEY, GATEWAY_PAGES, SHORT_WAITS));

  private static SwitchedOff off(Check check, Trouble... under) {
    return new SwitchedOff(check, Set.of(under));
  }

  static boolean covers(Check check, Scenario scenario) {
    return LIST.stream()
        .anyMatch(it ->
            it.check == check && (it.under.isEmpty() || it.under.stream().anyMatch(scenario::has)));
  }
}
