package dev.perpwire.wire;

import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A list that a venue serves in pages, newest item first.
 *
 * <p>Nothing is fetched before it is read, one page is held at a time, and each traversal starts
 * afresh. Reading throws the {@code PerpwireException} of a page that failed. Where a venue cannot
 * page and its one page came back full, all items are delivered and an {@code
 * IncompleteListException} follows. Not for implementing.
 */
public interface Paged<T> extends Iterable<T> {
  /** Hands each item to {@code action}, in order, without holding a thread between pages. */
  CompletableFuture<Void> forEachAsync(Consumer<? super T> action);

  /** Fetches every page into memory without blocking. */
  CompletableFuture<List<T>> toListAsync();

  /** Fetches every page into memory. */
  default List<T> toList() {
    return stream().toList();
  }

  /** A lazy, sequential stream of the items. */
  default Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  default Spliterator<T> spliterator() {
    return Spliterators.spliteratorUnknownSize(
        iterator(), Spliterator.ORDERED | Spliterator.NONNULL);
  }
}
