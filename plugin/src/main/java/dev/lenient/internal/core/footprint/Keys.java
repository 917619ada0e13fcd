package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.protocol.Input;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers what tests rely on, by names that outlast a compilation: a method, a class or an input.
 */
public final class Keys {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  public int numberOf(String key) {
    return numbers.computeIfAbsent(
        key,
        any -> {
          names.add(key);
          return names.size() - 1;
        });
  }

  /** Of those that are known. */
  public BitSet numbersOf(Collection<String> keys) {
    BitSet known = new BitSet();
    keys.stream().map(numbers::get).filter(Objects::nonNull).forEach(known::set);
    return known;
  }

  public List<String> all() {
    return names;
  }

  /** No class has a name with a tab. */
  public static String of(Input.Kind kind, String name, String stamp) {
    return kind + "\t" + stamp + "\t" + name;
  }

  /** Null for the key of a method or a class. */
  public static @Nullable Input inputOf(String key) {
    String[] parts = key.split("\t", 3);
    return parts.length < 3
        ? null
        : new Input(Input.Kind.valueOf(parts[0]), parts[2], parts[1], "");
  }
}
