package dev.perpwire.cli.internal.doctor;

import static dev.perpwire.Venue.ACE;
import static dev.perpwire.Venue.BHEX;
import static dev.perpwire.Venue.DOEX;
import static dev.perpwire.Venue.EDGEX_V1;
import static dev.perpwire.Venue.EDGEX_V2;

import dev.perpwire.Venue;
import java.util.Set;

/**
 * What the client assumes of a venue without evidence. The manual lists the same, in this order.
 */
@SuppressWarnings("ImmutableEnumChecker") // The set is made by Set.of.
enum Guess {
  LEG_SIGNATURE(
      "A take-profit or stop-loss that is attached to an order (a *leg*) is signed as on V1: as a separate order on the closing side",
      EDGEX_V2),
  FEE_CAP(
      "The fee cap can go by the contract's default rate, as in the vendor's SDKs, and not the account's",
      EDGEX_V1,
      EDGEX_V2),
  UNLISTED_CODES(
      "An unlisted code with INTERNAL, TIMEOUT, UNAVAILABLE or the like means that the venue may have acted; one with TIMESTAMP is a clock refusal, and one with DUPLICATE a reused id. Any other is a refusal",
      EDGEX_V1,
      EDGEX_V2),
  RATE_LIMITS("The rate limits", EDGEX_V1, EDGEX_V2),
  PRIVATE_REPLIES("Private replies have V1's field names", EDGEX_V2),
  FUNDING_SIGN(
      "As on V1, deltaFundingFee is negative when paid, and a position's entry price is openValue over openSize",
      EDGEX_V2),
  PONG_ORDER(
      "A ping of ours is answered in its turn, behind the data, and one in 10 s is not too many",
      BHEX,
      ACE,
      EDGEX_V1,
      EDGEX_V2),
  LIST_LAG("The lists of positions and balances trail the pushes by 1.5 s at most", Venue.values()),
  NEW_SNAPSHOT(
      "Ending a subscription and making it again brings a new snapshot", EDGEX_V1, EDGEX_V2),
  ESCAPED_PING(
      "A stream reads JSON escapes, which hide the letters ping of a symbol from its test for a heartbeat",
      ACE),
  MARKET_PRICE("A v2 market order omits price", ACE),
  DOEX_DETAILS("Open orders stop at 100, and modifyMargin spells a short as 0", DOEX),
  BROKER_PUSHES(
      "Private pushes have the fields that they had in the server's run, and a pushed balance's total is its free and locked parts",
      BHEX,
      ACE),
  PUSHED_FILL_ID(
      "A push's T is not the fill's id in REST, so fills are always read over REST", BHEX, ACE),
  PUSHED_VALUE(
      "A pushed order's Z is the sum of price times quantity, or of quantity over price on an inverse contract",
      BHEX,
      ACE),
  STOPS_UNPUSHED("Stops are never pushed", ACE),
  FILL_TIME(
      "A fill's time is when it traded, though the vendors' pages call it the order's", ACE, DOEX),
  EDGEX_PUSHES("Private pushes hold the REST records under the REST ids", EDGEX_V1, EDGEX_V2),
  REPEATED_CANCEL(
      "Only the cancel of an order that was cancelled before gets SUCCESS_ORDER_CANCELING or SUCCESS_ORDER_CANCELED",
      EDGEX_V1,
      EDGEX_V2),
  FILL_ORDER("Fills reach the list nearly in order of time", Venue.values()),
  STOP_FILLED("A stop's ORDER_FILLED means triggered", ACE),
  STOP_SUCCESSOR(
      "The order that a stop sets off has the stop's client id. BHEX's server never names it in executedOrderId",
      BHEX,
      ACE),
  BALANCE_FLOW(
      "The balance flow has profit, fees and funding as rows of their own, and its total is the balances'",
      BHEX,
      ACE),
  LIQUIDATION_PROFIT("A liquidation's realizePnl is net of its liquidateFee", EDGEX_V1, EDGEX_V2),
  DELISTED_FILLS("The list of fills keeps those of delisted contracts", BHEX, ACE, DOEX),
  POSITION_MARGIN(
      "The balances' positionMargin is the sum of the positions' margin", BHEX, ACE, DOEX),
  POSITION_INDEX(
      "A position's own positionIndex is accepted with a closing order in either merge mode", DOEX),
  CLOSE_IN_THE_WAY(
      "A closing order that other orders stand in the way of gets -1156, -1131 or a code with REDUCE_ONLY, or the position shows less as available",
      Venue.values());

  final String text;
  final Set<Venue> venues;

  Guess(String text, Venue... venues) {
    this.text = text;
    this.venues = Set.of(venues);
  }
}
