package dev.perpwire.internal.requote;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.perpwire.Instrument;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One contract's old and wanted quotes: which stay, which go, and which takes whose place. */
final class Ladder {
  /**
   * An order to place.
   *
   * @param level its place on its side, counted from the market
   * @param predecessors what is cancelled once the budget has been paid
   * @param leavingIds all old orders of its side that are not kept
   * @param crossed the old orders that must be seen to end before it leaves
   * @param book the account's other orders
   */
  record Move(
      WantedQuote wanted,
      int level,
      List<Quote> predecessors,
      Set<String> leavingIds,
      List<Quote> crossed,
      OwnBook book) {}

  final Instrument contract;
  private final Map<String, Quote> old = new LinkedHashMap<>();
  private final List<WantedQuote> wanted = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final List<Quote> surplus = new ArrayList<>();
  private @Nullable PerpwireException unread;

  Ladder(Instrument contract) {
    this.contract = contract;
  }

  void add(WantedQuote quote) {
    for (WantedQuote other : wanted) {
      if (other.offer().crosses(quote.offer())) {
        throw Refusals.invalidOrder(
            "The wanted orders at %s and %s would trade with each other on %s",
            other.offer().price(), quote.offer().price(), contract.symbol());
      }
    }
    wanted.add(quote);
  }

  /** For a venue on which the leverage is a setting of the contract. */
  void requireOneLeverage() {
    Set<BigDecimal> named = new TreeSet<>();
    wanted.forEach(quote -> quote.request.leverage().ifPresent(named::add));
    if (named.size() > 1) {
      throw Refusals.invalidOrder(
          "%s has one leverage, but the wanted orders name %s", contract.symbol(), named);
    }
  }

  void add(Quote quote) {
    old.putIfAbsent(quote.id(), quote);
  }

  List<Quote> old() {
    return List.copyOf(old.values());
  }

  /** The old ones, and those that have been placed. */
  Stream<Quote> quotes() {
    return Stream.concat(
        old.values().stream(), wanted.stream().flatMap(quote -> quote.placed().stream()));
  }

  List<Move> moves() {
    return moves;
  }

  boolean wasTouched() {
    return old.values().stream().anyMatch(quote -> quote.cancel.hasBegun())
        || wanted.stream().anyMatch(quote -> quote.placed().isPresent());
  }

  Optional<PerpwireException> unread() {
    return Optional.ofNullable(unread);
  }

  /** Without a reading, nothing says what a new order might cross. */
  void leaveUnread(PerpwireException failure) {
    unread = failure;
    wanted.forEach(quote -> quote.giveUp(failure));
    old.values().forEach(quote -> quote.doubt(failure));
  }

  void pair(OwnBook book) {
    for (Side side : Side.values()) {
      List<WantedQuote> levels = outwards(wanted, WantedQuote::offer, side);
      List<Quote> spare = outwards(old.values(), Quote::offer, side);
      spare.removeIf(quote -> !quote.mayRest());
      for (WantedQuote level : levels) {
        spare.stream()
            .filter(quote -> quote.standsFor(level.request))
            .findFirst()
            .ifPresent(match -> {
              spare.remove(match);
              level.keep(match);
            });
      }
      Set<String> leavingIds = spare.stream().map(Quote::id).collect(toSet());
      Spares unmatched = new Spares(spare);
      for (int i = 0; i < levels.size(); i++) {
        WantedQuote level = levels.get(i);
        if (!level.isKept()) {
          moves.add(
              new Move(
                  level,
                  i,
                  unmatched.makingRoomFor(level.request),
                  leavingIds,
                  crossedBy(level),
                  book));
        }
      }
      surplus.addAll(unmatched.left());
    }
  }

  /** Those that are nearer to the market than any wanted order would trade at an unwanted price. */
  void cancelTheWrongSide() {
    old.values().stream()
        .filter(
            quote -> wanted.stream().noneMatch(it -> it.offer().isAtLeastAsNearAs(quote.offer())))
        .forEach(quote -> quote.cancel.regardless());
  }

  /** All that go whether or not the budget reaches for a successor. */
  void cancelTheUnwanted() {
    cancelTheWrongSide();
    surplus.forEach(quote -> quote.cancel.regardless());
    old.values().stream().filter(Quote::isLeaving).forEach(quote -> quote.cancel.regardless());
  }

  private List<Quote> crossedBy(WantedQuote level) {
    return old.values().stream().filter(quote -> quote.offer().crosses(level.offer())).toList();
  }

  private static <Q> List<Q> outwards(Collection<Q> quotes, Function<Q, Offer> offer, Side side) {
    return quotes.stream()
        .filter(quote -> offer.apply(quote).side() == side)
        .sorted(Comparator.comparing(offer, Offer.OUTWARDS))
        .collect(toCollection(ArrayList::new));
  }
}
