import dev.perpwire.*;
import dev.perpwire.sandbox.*;
import java.math.BigDecimal;
import java.util.List;

/** Takes a library's name and the venues that must refuse it. All others must trade. */
public class OlderLibrary {
  public static void main(String[] args) {
    for (Venue venue : Venue.values()) {
      try (Sandbox sandbox = Sandbox.start(SandboxVenue.valueOf(venue.name()))) {
        ClientBuilder<Exchange> builder =
            Exchange.builder(venue)
                .baseUrl(sandbox.baseUrl())
                .credentials(Credentials.fromEnv(venue, sandbox.environment()));
        if (List.of(args).contains(venue.name())) {
          requireRefusal(builder, args[0]);
        } else {
          trade(builder, sandbox.symbol());
        }
      }
    }
  }

  private static void requireRefusal(ClientBuilder<Exchange> builder, String library) {
    try {
      builder.build().close();
    } catch (IllegalStateException refusal) {
      if (refusal.getMessage().contains(library)) {
        return;
      }
      throw refusal;
    }
    throw new AssertionError("build() did not ask for " + library);
  }

  private static void trade(ClientBuilder<Exchange> builder, String symbol) {
    try (Exchange exchange = builder.build()) {
      BigDecimal step = exchange.market().instrument(symbol).stepSize();
      exchange.orders().place(OrderRequest.market(symbol, Side.BUY, step).leverage(BigDecimal.TEN).build());
      FlattenResult result = exchange.account().flatten();
      if (!result.isFlat() || result.closingOrders().size() != 1) {
        throw new AssertionError(result.toJson());
      }
    }
  }
}
