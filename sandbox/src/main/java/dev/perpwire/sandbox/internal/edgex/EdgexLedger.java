package dev.perpwire.sandbox.internal.edgex;

import static dev.perpwire.sandbox.internal.edgex.Filters.among;
import static dev.perpwire.sandbox.internal.edgex.Filters.createdWithin;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.edgex.Journal.Entry;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Interval;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The account's past: changes of positions and collateral, terms, and a snapshot each midnight. */
final class EdgexLedger {
  private static final String PATH = "/private/account/";
  private static final int MAX_PAGE = 100;
  private static final int DAILY = 1;
  private static final long MAX_RANGE_MILLIS = Duration.ofDays(90).toMillis();

  private final Book book;
  private final Journal journal;
  private final LedgerViews views;
  private final boolean limitsRange;

  EdgexLedger(Version version, Book book, Journal journal) {
    this.book = book;
    this.journal = journal;
    views = new LedgerViews(version);
    limitsRange = book.isStrict() && version.number() == 1;
  }

  void register(Routes routes) {
    routes.get(PATH + "getPositionTransactionPage", call -> positionChanges(inRange(call)));
    routes.get(PATH + "getCollateralTransactionPage", this::collateralChanges);
    routes.get(PATH + "getCollateralTransactionById", call -> collateralById(call.parameters()));
    routes.get(PATH + "getPositionTermPage", call -> terms(call.parameters()));
    routes.get(PATH + "getAccountAssetSnapshotPage", this::snapshots);
    routes.get(PATH + "getAccountDeleverageLight", call -> lights());
  }

  /** A request covers 90 days at most, and by default. Source: a draft of V1's manual. */
  private Parameters inRange(Call call) {
    Parameters parameters = call.parameters();
    if (!limitsRange) {
      return parameters;
    }
    long earliest = parameters.positiveOr(Filters.END, call.now()) - MAX_RANGE_MILLIS;
    long start = parameters.positiveOr(Filters.START, Math.max(0, earliest));
    if (start < earliest) {
      throw EdgexError.INVALID_PARAMETER.refusal("The range must be at most 90 days");
    }
    return parameters.with(Map.of(Filters.START, Long.toString(start)));
  }

  private Row positionChanges(Parameters parameters) {
    Page page = new Page(parameters, MAX_PAGE);
    boolean closeOnly = parameters.flag("filterCloseOnly");
    boolean openOnly = parameters.flag("filterOpenOnly");
    Stream<Entry> entries =
        entries(parameters, page)
            .filter(entry -> entry.contract().isPresent())
            .filter(
                among(
                    parameters,
                    "filterContractIdList",
                    entry -> entry.contract().orElseThrow().id()))
            .filter(
                among(
                    parameters,
                    "filterTypeList",
                    entry -> LedgerViews.positionType(entry.movement())))
            .filter(entry ->
                !closeOnly || (entry.movement() instanceof Fill fill && fill.closed().signum() > 0))
            .filter(entry ->
                !openOnly
                    || (entry.movement() instanceof Fill fill
                        && fill.closed().compareTo(fill.quantity()) < 0));
    return page.of(entries, Entry::id, views::positionChange);
  }

  private Row collateralChanges(Call call) {
    Parameters parameters = inRange(call);
    Page page = new Page(parameters, MAX_PAGE);
    Stream<Entry> entries =
        entries(parameters, page)
            .filter(entry -> book.shows(entry.movement(), call.now()))
            .filter(
                among(
                    parameters,
                    "filterTypeList",
                    entry -> LedgerViews.collateralType(entry.movement())));
    return page.of(entries, Entry::id, views::collateralChange);
  }

  private List<Row> collateralById(Parameters parameters) {
    List<String> ids = parameters.requiredList("collateralTransactionIdList");
    return journal
        .entriesBefore(Long.MAX_VALUE)
        .filter(entry -> ids.contains(Long.toString(entry.id())))
        .map(views::collateralChange)
        .toList();
  }

  private Stream<Entry> entries(Parameters parameters, Page page) {
    return journal
        .entriesBefore(page.below())
        .filter(among(parameters, "filterCoinIdList", entry -> Assets.COLLATERAL_COIN_ID))
        .filter(createdWithin(parameters, Entry::time));
  }

  private Row terms(Parameters parameters) {
    Page page = new Page(parameters, MAX_PAGE);
    Stream<Term> terms =
        journal
            .termsBefore(page.below())
            .filter(among(parameters, "filterCoinIdList", term -> Assets.COLLATERAL_COIN_ID))
            .filter(among(parameters, "filterContractIdList", term -> term.contract().id()))
            .filter(
                among(
                    parameters,
                    "filterIsLongPosition",
                    term -> Boolean.toString(term.opened().size().signum() > 0)))
            .filter(createdWithin(parameters, Term::createdAt));
    return page.of(terms, Term::id, views::term);
  }

  private Row snapshots(Call call) {
    Parameters parameters = call.parameters();
    Page page = new Page(parameters, MAX_PAGE);
    boolean exists =
        parameters.text("coinId").equals(Assets.COLLATERAL_COIN_ID)
            && (!parameters.has("filterTimeTag") || parameters.whole("filterTimeTag") == DAILY);
    long oldest = book.account().oldestMovement().time();
    long knownFrom = book.account().hasForgotten() ? oldest + 1 : Interval.DAY_1.start(oldest);
    long first = Math.max(knownFrom, parameters.positiveOr("filterStartTimeInclusive", 0));
    long end =
        Math.min(parameters.positiveOr("filterEndTimeExclusive", Long.MAX_VALUE), page.below());
    Stream<Long> midnights =
        Stream.iterate(
            Interval.DAY_1.start(Math.min(end - 1, call.now())),
            time -> exists && time >= first,
            time -> Interval.DAY_1.start(time - 1));
    return page.of(midnights, time -> time, this::snapshot);
  }

  /** The first snapshot precedes the start, and shows the opening deposit. */
  private Row snapshot(long time) {
    long deposit = book.account().oldestMovement().id();
    Journal.State state =
        journal
            .entriesBefore(Long.MAX_VALUE)
            .filter(entry -> entry.time() < time || entry.id() == deposit)
            .findFirst()
            .orElseThrow()
            .after();
    BigDecimal unrealized =
        state.sum(term ->
            term.size()
                .multiply(book.market(term.contract()).tape().priceBefore(time))
                .subtract(term.cost()));
    return views
        .owned()
        .put("timeTag", DAILY)
        .text("snapshotTime", time)
        .put("totalEquity", state.balance().add(unrealized))
        .put("termRealizePnl", state.sum(Term::realized))
        .put("unrealizePnl", unrealized)
        .put("totalRealizePnl", state.balance().subtract(state.deposits()));
  }

  /** Nobody is deleveraged here, so every position shows one light. */
  private Row lights() {
    Row lights = new Row();
    book.account().positions().forEach(position -> lights.put(position.contract().id(), 1));
    return new Row().put("positionContractIdToLightNumberMap", lights);
  }
}
