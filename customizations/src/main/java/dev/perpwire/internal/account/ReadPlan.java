package dev.perpwire.internal.account;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which readings make a request now, and when to look again. They run side by side, and
 * take turns only for the rate budget. It neither sends nor waits. Not thread-safe.
 */
final class ReadPlan {
  /** Routine readings get one part in this many of the budget. An own share is half that. */
  private static final int BUDGET_PARTS = 5;

  /** How long a reading of the background lets others go first. */
  private static final long BACKGROUND_YIELDS = Duration.ofSeconds(30).toNanos();

  /** Even an unlimited budget leaves this many readings of a list in a poll interval, at most. */
  private static final int READINGS_IN_A_POLL = 10;

  /** A reading, and what it has spent. */
  final class Turn {
    private final Reading reading;
    private final BudgetShare ownShare;
    private boolean isUnderWay;
    private Reading.Pace pace = Reading.Pace.ROUTINE;
    private long askedAt = Long.MIN_VALUE;

    /** What the last request weighed, which the next one pays in advance. */
    private int weight = 1;

    private Turn(Reading reading) {
      this.reading = reading;
      ownShare = context.share(2 * BUDGET_PARTS);
    }

    /** Ends the request. Tells whether a failure has put the view in doubt. */
    boolean end(int weightSent, @Nullable PerpwireException failure, long now) {
      isUnderWay = false;
      if (failure == null) {
        // One that was unusually costly must not leave a debt that outlasts the account's
        // freshness.
        long mostExtra = Math.max(1, ownShare.earnedIn(context.settings().reconcileInterval()));
        int extra = (int) Math.min(weightSent - weight, mostExtra);
        spend(extra, now);
        weight += extra;
        reading.succeeded(now);
      } else {
        // Its own pauses slow it down. A debt for all its tries would hold up the others.
        spend(Math.min(0, weightSent - weight), now);
        reading.failed(failure, askedAt, now);
      }
      return pace != Reading.Pace.BACKGROUND && reading.failure() != null;
    }

    private Reading.Request<?> begin(long now) {
      isUnderWay = true;
      pace = reading.pace(now);
      askedAt = now;
      long spareWeight = shareFor(pace).map(it -> it.saved(now)).orElse(0L);
      spend(weight, now);
      return reading.begin(now, spareWeight);
    }

    private void spend(int amount, long now) {
      shareFor(pace).ifPresent(it -> it.spend(amount, now));
    }

    private Optional<BudgetShare> shareFor(Reading.Pace kind) {
      return switch (kind) {
        case FREE -> Optional.empty();
        case OWN_SHARE -> Optional.of(ownShare);
        case ROUTINE, BACKGROUND -> Optional.of(share);
      };
    }

    private long readyAt(long now) {
      long dueAt = isUnderWay ? ReadSchedule.NEVER : reading.dueAt(now);
      if (dueAt == ReadSchedule.NEVER) {
        return dueAt;
      }
      long readyAt = Math.max(dueAt, reading.pausedUntil());
      if (reading.goesOnAtOnce()) {
        return readyAt;
      }
      if (!reading.isMidway()) {
        long pause = context.schedule().pollInterval().toNanos() / READINGS_IN_A_POLL;
        readyAt = Math.max(readyAt, askedAt + pause);
      }
      return Math.max(readyAt, shareFor(reading.pace(now)).map(BudgetShare::freeAt).orElse(0L));
    }

    private long placeInLine(long now) {
      boolean yields = reading.pace(now) == Reading.Pace.BACKGROUND;
      return reading.dueAt(now) + (yields ? BACKGROUND_YIELDS : 0);
    }
  }

  /** A request to send, whose end is to be reported to its turn. */
  record Action(Turn turn, Reading.Request<?> request) {}

  private final ReadContext context;
  private final BudgetShare share;
  private final FillsReading fills;
  private final OpenOrdersReading orders;
  private final EndedOrdersReading endedOrders;
  private final List<ListReading> lists;
  private final List<Turn> turns;
  private long reloadAt;

  ReadPlan(ReadContext context, AccountStreamAdapter stream, boolean catchesUp) {
    this.context = context;
    share = context.share(BUDGET_PARTS);
    LateFillsReading lateFills = new LateFillsReading(context);
    fills = new FillsReading(context, stream, lateFills, catchesUp);
    endedOrders = new EndedOrdersReading(context);
    orders = new OpenOrdersReading(context, endedOrders, share);
    lists = List.of(fills, orders, new PositionsReading(context), new BalancesReading(context));
    Stream<Reading> others =
        Stream.of(
            new NewestFillsReading(context, fills),
            endedOrders,
            new DoubtsReading(context),
            lateFills);
    turns = Stream.concat(lists.stream(), others).map(Turn::new).toList();
  }

  /** Pushes may have been missed. */
  void reload(long now) {
    reloadAt = now;
    lists.forEach(list -> list.reload(now));
  }

  /** From this time on there is no socket, so that fills and orders are polled. */
  void pollFrom(long time) {
    fills.pollFrom(time);
    orders.pollFrom(time);
  }

  /** Begins the request that is next in line, if any may leave now. */
  Optional<Action> next(long now) {
    return turns.stream()
        .filter(turn -> turn.readyAt(now) <= now)
        .min(Comparator.comparingLong(turn -> turn.placeInLine(now)))
        .map(turn -> new Action(turn, turn.begin(now)));
  }

  long wakeAt(long now) {
    long wakeAt = ReadSchedule.NEVER;
    for (Turn turn : turns) {
      wakeAt = Math.min(wakeAt, turn.readyAt(now));
    }
    // A wish for fills changes their pace.
    long wished = context.schedule().dueAt(AccountPart.FILLS);
    return wished > now ? Math.min(wakeAt, wished) : wakeAt;
  }

  FillsReading fills() {
    return fills;
  }

  /** The time of the oldest list. */
  long asOf() {
    long asOf = endedOrders.asOf();
    for (ListReading list : lists) {
      asOf = Math.min(asOf, list.asOf());
    }
    return asOf;
  }

  /** When a list will be too old to be called live. */
  long expiresAt() {
    long expiresAt = Math.min(orders.asOf(), endedOrders.asOf()) + orders.maxAge();
    for (ListReading list : lists) {
      expiresAt = Math.min(expiresAt, list.asOf() + list.maxAge());
    }
    return expiresAt;
  }

  /** Whether every list has been read since the last gap, is young enough, and is not failing. */
  boolean isCurrent(long now) {
    return asOf() >= reloadAt
        && now < expiresAt()
        && endedOrders.failure() == null
        && lists.stream().allMatch(list -> list.failure() == null);
  }
}
