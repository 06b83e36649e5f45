package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pager, group, stack or encoder in the two versions. Pairs are equal only to themselves. */
final class VersionPair<T> {
  private final String name;
  private final Optional<T> old;
  private final Optional<T> now;

  VersionPair(String name, Optional<T> old, Optional<T> now) {
    this.name = name;
    this.old = old;
    this.now = now;
  }

  /**
   * Pairs two lists, in the order of the new one and then of what it lacks.
   *
   * @param keys tried in turn on what is left; a key pairs two items only if no other has it, and
   *     never if it is empty
   */
  static <T> List<VersionPair<T>> match(
      List<T> old, List<T> now, Function<T, String> name, List<Function<T, String>> keys) {
    Map<T, T> earlier = new IdentityHashMap<>();
    Set<T> paired = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Function<T, String> key : keys) {
      Map<String, List<T>> before =
          old.stream().filter(item -> !paired.contains(item)).collect(Collectors.groupingBy(key));
      now.stream()
          .filter(item -> !earlier.containsKey(item))
          .collect(Collectors.groupingBy(key))
          .forEach(
              (value, items) -> {
                List<T> others = before.getOrDefault(value, List.of());
                if (!value.isEmpty() && items.size() == 1 && others.size() == 1) {
                  earlier.put(items.get(0), others.get(0));
                  paired.add(others.get(0));
                }
              });
    }
    List<VersionPair<T>> pairs = new ArrayList<>();
    for (T item : now) {
      pairs.add(
          new VersionPair<>(
              name.apply(item), Optional.ofNullable(earlier.get(item)), Optional.of(item)));
    }
    for (T item : old) {
      if (!paired.contains(item)) {
        pairs.add(new VersionPair<>(name.apply(item), Optional.of(item), Optional.empty()));
      }
    }
    return pairs;
  }

  /** Its new name, if it stays. */
  String name() {
    return name;
  }

  Optional<T> old() {
    return old;
  }

  Optional<T> now() {
    return now;
  }

  Optional<T> in(SystemVersion version) {
    return version == SystemVersion.OLD ? old : now;
  }

  T latest() {
    return now.or(() -> old).orElseThrow();
  }

  boolean isInBoth() {
    return old.isPresent() && now.isPresent();
  }

  Stream<T> versions() {
    return Stream.concat(old.stream(), now.stream());
  }
}
