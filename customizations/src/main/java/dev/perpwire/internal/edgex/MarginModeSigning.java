package dev.perpwire.internal.edgex;

import com.google.gson.JsonObject;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.edgex.model.SetMarginModeRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Listing;
import java.math.BigInteger;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Signs V2's change of margin mode. */
final class MarginModeSigning {
  private static final long HOUR_MILLIS = Duration.ofHours(1).toMillis();
  private static final long LIFETIME_MILLIS = Duration.ofDays(14).toMillis();

  private final Session session;
  private final Listing<ListedContract> listing;
  private final EdgexV2Keys keys;

  MarginModeSigning(Session session, Listing<ListedContract> listing, EdgexV2Keys keys) {
    this.session = session;
    this.listing = listing;
    this.keys = keys;
  }

  CompletableFuture<Void> send(CallContext context, SetMarginModeRequest request) {
    if (!request.marginMode().value().matches("[0-9]{1,2}")) {
      throw new InvalidRequestException(Failure.of("A margin mode must be a small number"));
    }
    int mode = Integer.parseInt(request.marginMode().value());
    return session
        .readyToSign(context)
        .thenCompose(ready -> listing.find(context, request.contractId()))
        .thenCompose(contract -> {
          SetMarginModeRequest byId =
              request.toBuilder().contractId(contract.instrument().id()).build();
          return context
              .onOwnThread(() -> session.redactor().signing(() -> derive(contract, mode)))
              .thenCompose(derived -> session.sendAsIs(context, byId, derived));
        });
  }

  private JsonObject derive(ListedContract contract, int mode) {
    long nonce = L2Fields.nonce(session.placements().clientOrderId(null));
    long nextHour = (session.clock().millis() / HOUR_MILLIS + 1) * HOUR_MILLIS;
    String signer = keys.address();
    byte[] digest =
        contract
            .domain()
            .marginModeDigest(new BigInteger(keys.accountId), contract.id(), mode, nonce, signer);
    JsonObject fields = new JsonObject();
    fields.addProperty("l2Nonce", Long.toString(nonce));
    fields.addProperty("l2ExpireTime", Long.toString(nextHour + LIFETIME_MILLIS));
    fields.addProperty("signer", signer);
    fields.addProperty("l2Signature", keys.sign(digest));
    return fields;
  }
}
