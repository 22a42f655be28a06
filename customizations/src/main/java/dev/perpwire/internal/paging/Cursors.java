package dev.perpwire.internal.paging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.perpwire.IncompleteListException;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.paging.PageSource.Page;
import dev.perpwire.internal.wire.Codec;
import dev.perpwire.internal.wire.Codecs;
import dev.perpwire.internal.wire.Operation;
import dev.perpwire.internal.wire.Paging;
import dev.perpwire.wire.ApiRequest;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Walks an operation's pages in the style that its {@code x-paging} names. */
public final class Cursors<P, T> {
  /** A filter may empty some pages, but a venue that hands out ever new cursors never ends. */
  private static final int MAX_EMPTY_PAGES = 100;

  private final String operationId;
  private final Paging<P, T> paging;
  private final Codec<ApiRequest<P>> requestCodec;
  private final JsonObject parameters;
  private final int pageSize;
  private final BiFunction<CallContext, ApiRequest<P>, CompletableFuture<P>> send;

  @SuppressWarnings("unchecked") // A request's codec makes requests of the same class.
  private Cursors(
      String operationId,
      Paging<P, T> paging,
      ApiRequest<P> request,
      BiFunction<CallContext, ApiRequest<P>, CompletableFuture<P>> send) {
    this.operationId = operationId;
    this.paging = paging;
    this.send = send;
    requestCodec = Codecs.of((Class<ApiRequest<P>>) request.getClass());
    parameters = Codecs.toTree(request);
    // A larger size might be cut down silently, and a full page would then look short.
    String asked = parameter(paging.size());
    pageSize =
        asked == null ? paging.maxSize() : Math.min(Integer.parseInt(asked), paging.maxSize());
    if (!paging.size().isEmpty()) {
      parameters.addProperty(paging.size(), pageSize);
    }
  }

  public static <P> PageSource<?> start(
      Operation<?, P> operation,
      ApiRequest<P> request,
      BiFunction<CallContext, ApiRequest<P>, CompletableFuture<P>> send) {
    Paging<P, ?> paging = requireNonNull(operation.paging(), operation.id() + " is not paged");
    return new Cursors<>(operation.id(), paging, request, send).first();
  }

  private PageSource<T> first() {
    String cursor = parameter(paging.cursor());
    return switch (paging.style()) {
      case ID -> below(number(cursor));
      case TIME -> below(cursor == null ? null : new BigInteger(cursor).add(BigInteger.ONE));
      case TOKEN -> afterToken(cursor, cursor, 1, 0);
      case CAPPED -> context -> fetch(context, null).thenApply(this::onlyPage);
    };
  }

  private Page<T> onlyPage(P reply) {
    List<T> items = paging.items().apply(reply);
    return new Page<>(items, items.size() < pageSize ? null : full());
  }

  /**
   * Follows opaque tokens. Keeping one landmark, moved on at each power of two, finds a loop of any
   * length in constant memory.
   */
  private PageSource<T> afterToken(
      @Nullable String token, @Nullable String landmark, long count, int emptyBefore) {
    return context ->
        fetch(emptyBefore > 0 ? yielding(context) : context, token)
            .thenApply(reply -> {
              List<T> items = paging.items().apply(reply);
              String next = paging.nextToken().apply(reply);
              if (next == null && items.size() >= pageSize) {
                return new Page<>(items, full()); // Only "" says that the list has ended.
              }
              if (next == null || next.isEmpty()) {
                return new Page<>(items, null);
              }
              int empty = items.isEmpty() ? emptyBefore + 1 : 0;
              if (next.equals(token) || next.equals(landmark) || empty == MAX_EMPTY_PAGES) {
                return new Page<>(List.of(), stuck());
              }
              String nextLandmark = Long.bitCount(count) == 1 ? next : landmark;
              return new Page<>(items, afterToken(next, nextLandmark, count + 1, empty));
            });
  }

  /** Empty pages may have no end, and must not spend what a way out needs. That paces itself. */
  private static CallContext yielding(CallContext context) {
    return context.rank().isAtLeast(Rank.CLOSE) ? context : context.withRank(Rank.READ);
  }

  /** Follows falling keys, starting under {@code bound}. Only an empty page is the end. */
  private PageSource<T> below(@Nullable BigInteger bound) {
    BigInteger cursor = bound != null && isByTime() ? bound.subtract(BigInteger.ONE) : bound;
    return context ->
        fetch(context, cursor == null ? null : cursor.toString())
            .thenApply(reply -> pageBelow(bound, paging.items().apply(reply)));
  }

  private Page<T> pageBelow(@Nullable BigInteger bound, List<T> served) {
    BigInteger floor = number(parameter(paging.floor()));
    BigInteger least = floor == null || isByTime() ? floor : floor.add(BigInteger.ONE);
    BigInteger lowest = null;
    List<T> items = new ArrayList<>(served.size());
    for (T item : served) {
      BigInteger key = keyOf(item);
      if (bound == null || key.compareTo(bound) < 0) {
        lowest = lowest == null ? key : lowest.min(key);
        if (least == null || key.compareTo(least) >= 0) {
          items.add(item);
        }
      }
    }
    if (isByTime()) {
      Collections.reverse(items);
    }
    if (lowest != null) {
      // Zero means "no cursor" to the venues, and would start the list again.
      boolean atEnd = lowest.compareTo(requireNonNullElse(least, BigInteger.ZERO)) <= 0;
      return new Page<>(items, atEnd ? null : below(lowest));
    }
    if (served.isEmpty() || (paging.cursorMayBeIgnored() && served.size() < pageSize)) {
      return new Page<>(items, null);
    }
    return new Page<>(items, paging.cursorMayBeIgnored() ? full() : stuck());
  }

  private CompletableFuture<P> fetch(CallContext context, @Nullable String cursor) {
    JsonObject next = parameters.deepCopy();
    if (cursor == null) {
      next.remove(paging.cursor());
      next.remove(paging.floor()); // On its own, a floor turns the order around or is ignored.
    } else {
      next.addProperty(paging.cursor(), cursor);
    }
    return send.apply(context, requestCodec.fromJsonTree(next));
  }

  private BigInteger keyOf(T item) {
    try {
      return new BigInteger(String.valueOf(paging.key().apply(item)));
    } catch (NumberFormatException e) {
      throw new IncompleteListException(
          Failure.of(operationId + " cannot be paged: an item has no numeric key"));
    }
  }

  private boolean isByTime() {
    return paging.style() == Paging.Style.TIME;
  }

  private @Nullable String parameter(String name) {
    JsonElement value = parameters.get(name);
    return value == null || value.getAsString().isEmpty() ? null : value.getAsString();
  }

  private @Nullable BigInteger number(@Nullable String text) {
    if (text != null && !text.matches("-?[0-9]+")) {
      throw new InvalidRequestException(Failure.of(operationId + " takes only numeric ids"));
    }
    return text == null || text.equals("0") ? null : new BigInteger(text);
  }

  private PageSource<T> full() {
    return new PageSource.Cut<>(
        operationId + " returned a full page of " + pageSize + " and the venue offers no next one");
  }

  private PageSource<T> stuck() {
    return new PageSource.Cut<>(operationId + " cannot be paged: its cursor makes no progress");
  }
}
