package dev.perpwire.internal.paging;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.wire.Paged;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A page source as users see it. */
public final class LazyPages<T> implements Paged<T> {
  private final CallRunner runner;
  private final PageSource<T> start;

  public LazyPages(CallRunner runner, PageSource<T> start) {
    this.runner = runner;
    this.start = start;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private Iterator<T> items = Collections.emptyIterator();
      private @Nullable PageSource<T> place = start;

      @Override
      public boolean hasNext() {
        while (!items.hasNext() && place != null) {
          PageSource.Page<T> page = runner.blocking(place::fetch);
          items = page.items().iterator();
          place = page.next();
        }
        return items.hasNext();
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return items.next();
      }
    };
  }

  @Override
  public CompletableFuture<Void> forEachAsync(Consumer<? super T> action) {
    requireNonNull(action, "action");
    return runner.async(context ->
        Pages.scan(
            context,
            start,
            item -> {
              action.accept(item);
              return true;
            }));
  }

  @Override
  public CompletableFuture<List<T>> toListAsync() {
    return runner.async(context -> Pages.toList(context, start));
  }
}
