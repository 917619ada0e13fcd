package dev.lenient.internal.core.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects damage, and lays all that one mistake has done to the first error that it gave. */
final class DamageList<E> {
  private final List<Damage<E>> all = new ArrayList<>();
  private final Map<Integer, E> firstOnLine = new HashMap<>();
  private final Map<Integer, E> firstGuessOnLine = new HashMap<>();
  private final Map<E, Integer> guessed = new HashMap<>();
  private final List<Damage<E>> alone = new ArrayList<>();
  private @Nullable E current;

  /** The damage that follows is this error's, unless its line has had one. */
  void begin(E error, int line) {
    E first = firstOnLine.computeIfAbsent(line, key -> error);
    current = first;
    blame(first, other -> Integer.valueOf(line).equals(guessed.get(other)));
  }

  /** The same for an error that only indentation has shown. The parser's own is more exact. */
  void beginGuess(E error, int line) {
    E first = firstGuessOnLine.computeIfAbsent(line, key -> error);
    guessed.put(first, line);
    current = first;
  }

  void add(Damage.Harm harm, int offset) {
    add(harm, offset, "");
  }

  void add(Damage.Harm harm, int offset, String name) {
    all.add(new Damage<>(harm, offset, name, requireNonNull(current)));
  }

  /** For an error that no other has to do with, even on its line. */
  void addAlone(E error, Damage.Harm harm, int offset) {
    alone.add(new Damage<>(harm, offset, "", error));
  }

  /** Blanks tokens, and with them the earlier damage among them. */
  void blank(Draft draft, int from, int to) {
    if (from < to) {
      forgetBetween(draft.startOf(from), draft.at(to - 1).end());
      draft.blank(from, to);
    }
  }

  void forgetBetween(int first, int last) {
    List<E> gone =
        all.stream()
            .filter(damage -> first < damage.offset() && damage.offset() <= last)
            .map(Damage::error)
            .toList();
    all.removeIf(damage -> first < damage.offset() && damage.offset() <= last);
    E cause =
        gone.stream()
            .filter(error -> !guessed.containsKey(error))
            .findFirst()
            .orElse(requireNonNull(current));
    current = cause;
    blame(cause, gone::contains);
  }

  private void blame(E cause, Predicate<E> insteadOf) {
    all.replaceAll(
        damage ->
            insteadOf.test(damage.error())
                ? new Damage<>(damage.harm(), damage.offset(), damage.name(), cause)
                : damage);
  }

  List<Damage<E>> all() {
    return Stream.concat(all.stream(), alone.stream()).toList();
  }
}
