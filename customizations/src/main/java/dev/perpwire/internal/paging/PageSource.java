package dev.perpwire.internal.paging;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.IncompleteListException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A place in a paged list. Immutable, so a list can be walked again from its start. */
public interface PageSource<T> {
  /** Some items, perhaps none, and where the list goes on, if it does. */
  record Page<T>(List<T> items, @Nullable PageSource<T> next) {}

  /** The place where a list goes on but cannot be followed. */
  record Cut<T>(String reason) implements PageSource<T> {
    @Override
    public CompletableFuture<Page<T>> fetch(CallContext context) {
      return failedFuture(new IncompleteListException(Failure.of(reason)));
    }
  }

  CompletableFuture<Page<T>> fetch(CallContext context);
}
