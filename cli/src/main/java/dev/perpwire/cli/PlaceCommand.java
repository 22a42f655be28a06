package dev.perpwire.cli;

import dev.perpwire.CancelCause;
import dev.perpwire.Exchange;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Text;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "place",
    description = "Place an order: at a price, or else at market.",
    footer = {
      "  perpwire place ace BTC/USDT buy 10 --price 64000.5 --post-only",
      "  perpwire place edgex-v2 BTC/USDC sell 0.01 --stop 60000 --reduce-only --yes"
    })
final class PlaceCommand extends WriteCommand {
  private static final Set<OrderStatus> UNJUDGED = Set.of(OrderStatus.UNKNOWN, OrderStatus.PENDING);
  private static final int MOST_LOOKS = 5;
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

  @Parameters(index = "1", paramLabel = "SYMBOL", description = SYMBOL)
  String symbol;

  @Parameters(index = "2", paramLabel = "SIDE", description = "buy or sell.")
  Side side;

  @Parameters(
      index = "3",
      paramLabel = "QUANTITY",
      description = "In the venue's unit: see Size in 'perpwire markets'.")
  BigDecimal quantity;

  @Option(names = "--price", paramLabel = "PRICE", description = "The limit price.")
  @Nullable BigDecimal price;

  @Option(names = "--stop", paramLabel = "PRICE", description = "Make it a stop that fires there.")
  @Nullable BigDecimal stop;

  @Option(
      names = "--take-profit",
      paramLabel = "PRICE",
      description = "Make it a take-profit that fires there.")
  @Nullable BigDecimal takeProfit;

  @Option(names = "--worst-price", paramLabel = "PRICE", description = "Limit a market order.")
  @Nullable BigDecimal worstPrice;

  @Option(names = "--post-only", description = "Never trade at once.")
  boolean postOnly;

  @Option(names = "--ioc", description = "Trade what can be traded at once, and cancel the rest.")
  boolean ioc;

  @Option(names = "--fok", description = "Trade in full at once, or not at all.")
  boolean fok;

  @Option(names = "--reduce-only", description = "Only shrink a position.")
  boolean reduceOnly;

  @Option(
      names = "--leverage",
      paramLabel = "N",
      description = "Needed on bhex. On ace and edgeX it stays set for the contract.")
  @Nullable BigDecimal leverage;

  @Option(
      names = "--client-id",
      paramLabel = "ID",
      description = "Your own id. Default: a new one.")
  String clientId = UUID.randomUUID().toString().replace("-", "");

  @Override
  void checkArguments() {
    if (Stream.of(postOnly, ioc, fok).filter(chosen -> chosen).count() > 1) {
      throw new UsageException("Choose one of --post-only, --ioc and --fok.");
    }
    try {
      List<String> lacking =
          request(symbol).features().stream()
              .filter(feature -> !venue.supports(feature))
              .map(Text::of)
              .toList();
      if (!lacking.isEmpty()) {
        throw new UsageException(
            VenueNames.of(venue) + " does not support " + String.join(" or ", lacking) + ".");
      }
    } catch (InvalidOrderException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  int write(Destination destination, Exchange exchange, Output output) throws InterruptedException {
    String contract = resolve(exchange, symbol);
    if (!reduceOnly) {
      // A slip of the pen fails before the question. A delisted contract can still be closed.
      exchange.market().instrument(contract);
    }
    OrderRequest request = request(contract);
    Preview preview = new Preview(destination, exchange, output);
    preview.request(request);
    preview.line("Client id", clientId);
    if (!consent.ask("Place this order?", perpwire)) {
      return Exit.DECLINED;
    }
    try {
      Order order = withVerdict(exchange, exchange.orders().place(request));
      show(order, output);
      if (!wasThrownOut(order)) {
        return Exit.OK;
      }
      output.message("The venue threw the order out. Nothing was traded.");
      return Exit.REFUSED;
    } catch (OutcomeUnknownException e) {
      output.message(String.valueOf(e.getMessage()));
      output.message(
          "The order may be live. Do not repeat it before you have looked, with the same host and keys:");
      output.message(
          "  perpwire orders %s %s --client-id %s"
              .formatted(VenueNames.of(venue), contract, clientId));
      return Exit.OUTCOME_UNKNOWN;
    }
  }

  private OrderRequest request(String contract) {
    OrderRequest.Builder order =
        price == null
            ? OrderRequest.market(contract, side, quantity)
            : OrderRequest.limit(contract, side, quantity, price);
    Optional.ofNullable(stop).ifPresent(order::stopAt);
    Optional.ofNullable(takeProfit).ifPresent(order::takeProfitAt);
    Optional.ofNullable(worstPrice).ifPresent(order::worstPrice);
    Optional.ofNullable(leverage).ifPresent(order::leverage);
    if (postOnly || ioc || fok) {
      order.timeInForce(postOnly ? TimeInForce.POST_ONLY : ioc ? TimeInForce.IOC : TimeInForce.FOK);
    }
    return order.reduceOnly(reduceOnly).clientOrderId(clientId).build();
  }

  /** An IOC or FOK limit order that finds nothing to trade with has done as it was told. */
  private boolean wasThrownOut(Order order) {
    boolean endedUnfilled =
        order.status().isFinal()
            && order.status() != OrderStatus.FILLED
            && order.filledQuantity().filter(filled -> filled.signum() > 0).isEmpty();
    boolean foundNothing =
        price != null
            && (ioc || fok)
            && order.cancelCause().filter(cause -> cause != CancelCause.COULD_NOT_FILL).isEmpty();
    return order.status() == OrderStatus.REJECTED || (endedUnfilled && !foundNothing);
  }

  /**
   * Some venues answer before they have judged the order. It is placed even if these looks fail.
   */
  private static Order withVerdict(Exchange exchange, Order placed) {
    Order order = placed;
    try {
      for (int looks = 0; looks < MOST_LOOKS && UNJUDGED.contains(order.status()); looks++) {
        Thread.sleep(BETWEEN_LOOKS.multipliedBy(looks));
        order = look(exchange, order);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (PerpwireException unread) {
      // What is known so far stands.
    }
    return order;
  }

  private static Order look(Exchange exchange, Order order) {
    try {
      return exchange.orders().get(order.symbol(), order.id());
    } catch (OrderNotFoundException notYet) {
      return order;
    }
  }
}
