package dev.perpwire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.risk.RiskCheck;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.HealthReading;
import dev.perpwire.internal.trading.VenuePlugin;

/**
 * One trading API over every venue. Thread-safe.
 *
 * <p>Symbols are spelled as the venue spells them, and edgeX's contract ids work too. Quantities
 * are not converted either: see {@link Instrument#contractSize()}.
 *
 * <p>Each call has a blocking form, which throws a {@link PerpwireException}, and a form whose
 * future fails with it. A future can be cancelled until its write has left; after that {@code
 * cancel} returns false and the future still delivers the outcome. After that point, a thread that
 * is interrupted and a future whose {@code orTimeout} strikes get an {@link
 * OutcomeUnknownException}.
 */
public final class Exchange implements AutoCloseable {
  private final Venue venue;
  private final Adapter adapter;

  private Exchange(Venue venue, Adapter adapter) {
    this.venue = venue;
    this.adapter = adapter;
  }

  /** Starts setting one up. */
  public static ClientBuilder<Exchange> builder(Venue venue) {
    VenuePlugin plugin = requireNonNull(venue, "venue").plugin();
    return new ClientBuilder<>(
        settings -> new Exchange(venue, RiskCheck.guarding(plugin.open(settings))));
  }

  /** The venue, which also tells what it {@linkplain Venue#supports supports}. */
  public Venue venue() {
    return venue;
  }

  /** Public data, which needs no credentials. */
  public Market market() {
    return new Market(venue, adapter);
  }

  /** Orders and fills. */
  public Orders orders() {
    return new Orders(venue, adapter);
  }

  /** Balances, positions and settings. */
  public Account account() {
    return new Account(venue, adapter);
  }

  /** Data that keeps coming. */
  public Streams streams() {
    return new Streams(venue, adapter);
  }

  /** The rate budget, orders in doubt, the clock and the feeds. It makes no request. */
  public Health health() {
    return HealthReading.of(adapter.session());
  }

  /**
   * The venue's typed client, such as {@code AceClient}. It shares this exchange's connections,
   * clock and budget, and closing either closes both.
   *
   * @throws IllegalArgumentException if the venue's client is of another type
   */
  public <C> C client(Class<C> type) {
    Object client = adapter.typedClient();
    if (!requireNonNull(type, "type").isInstance(client)) {
      throw new IllegalArgumentException(
          "The client of %s is %s, not %s"
              .formatted(venue, client.getClass().getSimpleName(), type.getSimpleName()));
    }
    return type.cast(client);
  }

  /**
   * Releases threads and connections at once. A write that has left ends in {@link
   * OutcomeUnknownException}; any other call, and every later one, in {@link AbortedException}.
   * Feeds close. Open orders stay open.
   */
  @Override
  public void close() {
    adapter.session().close();
  }
}
