package dev.perpwire.internal.stream.source;

import dev.perpwire.internal.http.ReplyFormat.Refusal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The subscriptions that the venue has yet to answer, and its errors that name no channel, which
 * belong to those that stay unanswered. Guarded by the {@link Multiplexer}'s lock.
 */
final class OpenRequests {
  /** Oldest first. */
  private final Set<Subscription<?>> requests = new LinkedHashSet<>();

  private final List<Refusal> errors = new ArrayList<>();

  /** Set while errors cannot be told apart in any other way. */
  private boolean oneAtATime;

  boolean allowAnother() {
    return !oneAtATime || requests.isEmpty();
  }

  void add(Subscription<?> subscription) {
    requests.add(subscription);
  }

  void remove(Subscription<?> subscription) {
    requests.remove(subscription);
  }

  /** False if no request can have caused it. */
  boolean addError(Refusal error) {
    return !requests.isEmpty() && errors.add(error);
  }

  /** Once there are as many errors as open requests, each request has had its error. */
  void assignErrors(BiConsumer<Subscription<?>, Refusal> refuse) {
    if (errors.size() >= requests.size()) {
      Iterator<Refusal> inOrder = List.copyOf(errors).iterator();
      errors.clear();
      List.copyOf(requests).forEach(request -> refuse.accept(request, inOrder.next()));
    }
  }

  /** A request has timed out. True if an error may have been its own, which asking singly shows. */
  boolean askSinglyIfInDoubt() {
    boolean isInDoubt = !errors.isEmpty();
    errors.clear();
    oneAtATime |= isInDoubt;
    return isInDoubt;
  }

  void allAnswered() {
    oneAtATime = false;
  }

  void clear() {
    requests.clear();
    errors.clear();
    oneAtATime = false;
  }
}
