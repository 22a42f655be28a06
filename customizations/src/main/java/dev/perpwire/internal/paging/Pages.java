package dev.perpwire.internal.paging;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.paging.PageSource.Page;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Combines and consumes page sources. */
public final class Pages {
  private Pages() {}

  public static <A, B> PageSource<B> map(PageSource<A> source, Function<A, B> mapper) {
    return transform(source, items -> items.stream().map(mapper).toList());
  }

  public static <A, B> PageSource<B> flatMap(PageSource<A> source, Function<A, List<B>> mapper) {
    return transform(
        source, items -> items.stream().flatMap(item -> mapper.apply(item).stream()).toList());
  }

  /** One list after the other. */
  public static <T> PageSource<T> concat(PageSource<T> first, PageSource<T> second) {
    return context ->
        first
            .fetch(context)
            .thenApply(page ->
                new Page<>(
                    page.items(), page.next() == null ? second : concat(page.next(), second)));
  }

  /** Like {@link #map}, but an item that cannot be read fails the list only after all others. */
  public static <A, B> PageSource<B> mapReadable(PageSource<A> source, Function<A, B> mapper) {
    return context ->
        source
            .fetch(context)
            .thenApply(page -> {
              List<B> items = new ArrayList<>();
              PageSource<B> next = page.next() == null ? null : mapReadable(page.next(), mapper);
              for (A item : page.items()) {
                try {
                  items.add(mapper.apply(item));
                } catch (UnreadableReplyException e) {
                  next = later -> CompletableFuture.failedFuture(e);
                }
              }
              return new Page<>(items, next);
            });
  }

  /** A list that is at hand. */
  public static <T> PageSource<T> of(List<T> items) {
    return context -> completedFuture(new Page<>(items, null));
  }

  /** Runs a step between fetching each page and handing it on. */
  public static <T> PageSource<T> preparing(
      PageSource<T> source, BiFunction<CallContext, List<T>, CompletableFuture<?>> step) {
    return context ->
        source
            .fetch(context)
            .thenCompose(page ->
                step.apply(context, page.items())
                    .thenApply(done ->
                        new Page<>(
                            page.items(),
                            page.next() == null ? null : preparing(page.next(), step))));
  }

  public static <T> PageSource<T> filter(PageSource<T> source, Predicate<T> keep) {
    return transform(source, items -> items.stream().filter(keep).toList());
  }

  private static <A, B> PageSource<B> transform(
      PageSource<A> source, Function<List<A>, List<B>> change) {
    if (source instanceof PageSource.Cut<A> cut) {
      return new PageSource.Cut<>(cut.reason());
    }
    return context ->
        source
            .fetch(context)
            .thenApply(page ->
                new Page<>(
                    change.apply(page.items()),
                    page.next() == null ? null : transform(page.next(), change)));
  }

  /** The items before the first that fails the test. No page after that one is fetched. */
  public static <T> PageSource<T> takeWhile(PageSource<T> source, Predicate<T> test) {
    return context ->
        source
            .fetch(context)
            .thenApply(page -> {
              List<T> taken = page.items().stream().takeWhile(test).toList();
              PageSource<T> next = taken.size() == page.items().size() ? page.next() : null;
              return new Page<>(taken, next == null ? null : takeWhile(next, test));
            });
  }

  /** The first few pages of a list. All but the very first wait their turn as plain reads. */
  public static <T> PageSource<T> atMost(PageSource<T> source, int pages) {
    return context ->
        source
            .fetch(context)
            .thenApply(page -> {
              PageSource<T> next = page.next();
              return new Page<>(
                  page.items(),
                  next == null || pages == 1
                      ? null
                      : later -> atMost(next, pages - 1).fetch(later.withRank(Rank.READ)));
            });
  }

  /** A source that must itself be fetched, when its first page is. */
  public static <T> PageSource<T> deferred(
      Function<CallContext, CompletableFuture<PageSource<T>>> open) {
    return context -> open.apply(context).thenCompose(source -> source.fetch(context));
  }

  /** Interleaves two sorted lists. If one is cut, the other is still read to its end. */
  public static <T> PageSource<T> merge(PageSource<T> a, PageSource<T> b, Comparator<T> order) {
    return new Merged<>(new Page<>(List.of(), a), new Page<>(List.of(), b), order);
  }

  /** Feeds the items to {@code wantsMore} until it says no or the list ends. */
  public static <T> CompletableFuture<Void> scan(
      CallContext context, PageSource<T> source, Predicate<? super T> wantsMore) {
    AtomicReference<PageSource<T>> place = new AtomicReference<>(source);
    return Futures.repeat(() ->
        requireNonNull(place.get())
            .fetch(context)
            .thenApply(page -> {
              place.set(page.next());
              return page.items().stream().allMatch(wantsMore) && page.next() != null;
            }));
  }

  public static <T> CompletableFuture<List<T>> toList(CallContext context, PageSource<T> source) {
    List<T> items = new ArrayList<>();
    return scan(context, source, items::add).thenApply(done -> Collections.unmodifiableList(items));
  }

  public static <T> CompletableFuture<Optional<T>> find(
      CallContext context, PageSource<T> source, Predicate<T> wanted) {
    List<T> found = new ArrayList<>(1);
    return scan(context, source, item -> !(wanted.test(item) && found.add(item)))
        .thenApply(done -> found.stream().findFirst());
  }

  private record Merged<T>(Page<T> a, Page<T> b, Comparator<T> order) implements PageSource<T> {
    @Override
    public CompletableFuture<Page<T>> fetch(CallContext context) {
      return refill(context, a)
          .thenCompose(left -> refill(context, b).thenApply(right -> interleave(left, right)));
    }

    private CompletableFuture<Page<T>> refill(CallContext context, Page<T> side) {
      return side.items().isEmpty() && goesOn(side)
          ? requireNonNull(side.next()).fetch(context)
          : completedFuture(side);
    }

    /** Takes items until a side runs dry whose next page might come first. */
    private Page<T> interleave(Page<T> left, Page<T> right) {
      Deque<T> lefts = new ArrayDeque<>(left.items());
      Deque<T> rights = new ArrayDeque<>(right.items());
      List<T> items = new ArrayList<>();
      while (!(lefts.isEmpty() && goesOn(left)) && !(rights.isEmpty() && goesOn(right))) {
        if (lefts.isEmpty() && rights.isEmpty()) {
          return new Page<>(items, left.next() != null ? left.next() : right.next());
        }
        boolean leftFirst =
            rights.isEmpty()
                || (!lefts.isEmpty() && order.compare(lefts.getFirst(), rights.getFirst()) <= 0);
        items.add((leftFirst ? lefts : rights).removeFirst());
      }
      return new Page<>(
          items,
          new Merged<>(
              new Page<>(List.copyOf(lefts), left.next()),
              new Page<>(List.copyOf(rights), right.next()),
              order));
    }

    private boolean goesOn(Page<T> side) {
      return side.next() != null && !(side.next() instanceof PageSource.Cut);
    }
  }
}
