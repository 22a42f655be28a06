package dev.perpwire.internal.session;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonObject;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.http.ReplyFormat;
import dev.perpwire.internal.http.Signer;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.wire.Document;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** All that a {@link Session} must know about one venue's API. */
public interface Dialect {
  Document document();

  ReplyFormat replies();

  /** Null without credentials. */
  @Nullable Signer signer();

  /** The fields that the client adds to every signed request. */
  default JsonObject suppliedFields() {
    return new JsonObject();
  }

  CompletableFuture<Long> serverMillis(Session session, CallContext context);

  /** The limits to keep to where the venue has published none. */
  List<Limit> cautiousLimits();

  default CompletableFuture<List<Limit>> publishedLimits(Session session, CallContext context) {
    return completedFuture(List.of());
  }
}
