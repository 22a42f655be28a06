package dev.perpwire.stream;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/** A venue's own book for one contract, moved at random, and the forms that it has had lately. */
final class MovingBook {
  private static final int LEVELS = 15;
  private static final int REMEMBERED = 256;

  final String contract;
  private final NavigableMap<Integer, Integer> bids = new TreeMap<>(Comparator.reverseOrder());
  private final NavigableMap<Integer, Integer> asks = new TreeMap<>();
  private final Deque<String> forms = new ArrayDeque<>();
  private final Random random;
  private int middle = 1_000_000;
  private long version = 100;

  MovingBook(String contract, Random random) {
    this.contract = contract;
    this.random = random;
    forms.add("/");
  }

  long version() {
    return version;
  }

  /** The book now, as {@link Heard#show} would show it. */
  String form() {
    return forms.getFirst();
  }

  boolean hasHad(String form) {
    return forms.contains(form);
  }

  /** Moves the book, and returns the levels that changed. */
  String move() {
    middle += random.nextInt(3) - 1;
    version += 2 + random.nextInt(200);
    String changed = move(bids, -1) + " / " + move(asks, 1);
    forms.addFirst((show(bids) + " / " + show(asks)).strip());
    if (forms.size() > REMEMBERED) {
      forms.removeLast();
    }
    return changed;
  }

  private String move(NavigableMap<Integer, Integer> side, int away) {
    Map<Integer, Integer> changed = new HashMap<>();
    while (!side.isEmpty() && (side.firstKey() - middle) * away <= 0) {
      changed.put(side.pollFirstEntry().getKey(), 0);
    }
    for (int count = random.nextInt(4); count > 0; count--) {
      int price = middle + away * (1 + random.nextInt(25));
      int size = random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(999);
      side.compute(price, (key, old) -> size == 0 ? null : size);
      changed.put(price, size);
    }
    while (side.size() > LEVELS) {
      changed.put(side.pollLastEntry().getKey(), 0);
    }
    return random.nextBoolean() ? show(changed) : show(changed).replace(":0", ":0.000");
  }

  private static String show(Map<Integer, Integer> levels) {
    StringBuilder text = new StringBuilder();
    levels.forEach((price, size) -> text.append(' ').append(price).append(':').append(size));
    return text.toString().strip();
  }
}
