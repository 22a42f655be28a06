package dev.perpwire.sandbox.internal.edgex;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import dev.perpwire.sandbox.internal.engine.Account;
import dev.perpwire.sandbox.internal.engine.BookListener;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Deposit;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.FundingPayment;
import dev.perpwire.sandbox.internal.engine.Movement;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The account's movements, each with the state that it found and the state that it left. */
final class Journal implements BookListener {
  /**
   * The account between two movements.
   *
   * @param balance deposits plus realised profit, which edgeX calls the legacy amount
   * @param terms each contract's latest term
   */
  record State(BigDecimal balance, BigDecimal deposits, Map<Contract, Term> terms) {
    /** Buying takes a position's whole cost out of it. */
    BigDecimal cash() {
      return balance.subtract(sum(Term::cost));
    }

    BigDecimal of(Contract contract, Function<Term, BigDecimal> amount) {
      return Optional.ofNullable(terms.get(contract)).map(amount).orElse(ZERO);
    }

    BigDecimal sum(Function<Term, BigDecimal> amount) {
      return terms.values().stream()
          .filter(term -> !term.isFlat())
          .map(amount)
          .reduce(ZERO, BigDecimal::add);
    }
  }

  record Entry(Movement movement, State before, State after) {
    long id() {
      return movement.id();
    }

    long time() {
      return movement.time();
    }

    /** Empty for a deposit. */
    Optional<Contract> contract() {
      if (movement instanceof Fill fill) {
        return Optional.of(fill.order().contract());
      }
      return movement instanceof FundingPayment payment
          ? Optional.of(payment.contract())
          : Optional.empty();
    }
  }

  private final Account account;
  private final NavigableMap<Long, Entry> entries = new TreeMap<>();
  private final NavigableMap<Long, Term> terms = new TreeMap<>();
  private long lastMovement;
  private State state = new State(ZERO, ZERO, Map.of());

  Journal(Account account) {
    this.account = account;
  }

  /** The entries with an id below the bound, newest first. */
  Stream<Entry> entriesBefore(long id) {
    catchUp();
    return entries.headMap(id, false).descendingMap().values().stream();
  }

  /** The entries with an id above the bound, oldest first. */
  List<Entry> entriesAfter(long id) {
    catchUp();
    return List.copyOf(entries.tailMap(id, false).values());
  }

  /** The terms with an id below the bound, newest first. */
  Stream<Term> termsBefore(long id) {
    catchUp();
    return terms.headMap(id, false).descendingMap().values().stream();
  }

  @Override
  public void onForgetting(Movement movement) {
    catchUp();
    entries.remove(movement.id());
    terms.headMap(movement.id(), true).values().removeIf(Term::isFlat);
  }

  private void catchUp() {
    for (Movement movement : account.movementsAfter(lastMovement)) {
      lastMovement = movement.id();
      Map<Contract, Term> latest = new HashMap<>(state.terms());
      BigDecimal deposited = ZERO;
      switch (movement) {
        case Deposit _ -> deposited = movement.amount();
        case Fill fill -> apply(fill, latest);
        case FundingPayment payment ->
            keep(requireNonNull(latest.get(payment.contract())).settle(payment), latest);
      }
      State next =
          new State(
              state.balance().add(movement.amount()), state.deposits().add(deposited), latest);
      entries.put(movement.id(), new Entry(movement, state, next));
      state = next;
    }
  }

  /** A fill that turns a position round ends one term and starts the next. */
  private void apply(Fill fill, Map<Contract, Term> latest) {
    Term term = latest.get(fill.order().contract());
    if (term != null && fill.closed().signum() > 0) {
      term = term.close(fill);
      keep(term, latest);
    }
    if (fill.closed().compareTo(fill.quantity()) < 0) {
      if (term == null || term.isFlat()) {
        term = Term.startedBy(fill, term == null ? 1 : term.count() + 1);
      }
      keep(term.open(fill), latest);
    }
  }

  private void keep(Term term, Map<Contract, Term> latest) {
    latest.put(term.contract(), term);
    terms.put(term.id(), term);
  }
}
