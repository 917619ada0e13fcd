package dev.lenient.registry;

import static com.google.common.truth.Truth.assertThat;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypeRegistryTest {
  /** Loaded a second time by a loader that the test then drops. */
  public static class Plugin {}

  private static URLClassLoader loaderOf(Class<?> type) {
    return new URLClassLoader(
        new URL[] {type.getProtectionDomain().getCodeSource().getLocation()}, null);
  }

  private static Object plugin() throws ReflectiveOperationException {
    return loaderOf(Plugin.class).loadClass(Plugin.class.getName()).getConstructor().newInstance();
  }

  private static void assertCollected(WeakReference<?> reference) {
    for (int tries = 0; tries < 10 && reference.get() != null; tries++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }

  @Test
  void foreignClass_keepsItsStrategyWhileItLivesAndThenUnloads() throws Exception {
    TypeRegistry<Object> registry = new TypeRegistry<>();
    registry.install(Object.class, "any");
    Class<?>[] type = {plugin().getClass()};
    assertThat(registry.find(type[0])).hasValue("any");
    registry.install(type[0], type[0].getConstructor().newInstance());
    System.gc();
    assertThat(type[0].isInstance(registry.find(type[0]).orElseThrow())).isTrue();
    WeakReference<?> loader = new WeakReference<>(type[0].getClassLoader());

    type[0] = null;

    assertCollected(loader);
    assertThat(registry.find(String.class)).hasValue("any");
  }

  @Test
  void droppedRegistry_leavesNothingOnTheJdksClasses() throws Exception {
    List<TypeRegistry<Object>> holder = new ArrayList<>(List.of(new TypeRegistry<>()));
    holder.get(0).install(CharSequence.class, plugin());
    WeakReference<?> loader =
        new WeakReference<>(
            holder.get(0).find(String.class).orElseThrow().getClass().getClassLoader());

    holder.clear();

    assertCollected(loader);
  }

  @Test
  void racingThreads_eachSeeWhatTheyInstalled() {
    TypeRegistry<Integer> registry = new TypeRegistry<>();
    List<Class<?>> bases = List.of(int.class, long.class, byte.class, char.class);

    long wrong =
        bases.parallelStream()
            .mapToLong(
                base -> {
                  List<Class<?>> types =
                      Stream.<Class<?>>iterate(base.arrayType(), Class::arrayType)
                          .limit(60)
                          .toList();
                  return IntStream.range(0, 200)
                      .filter(
                          round -> {
                            types.forEach(type -> registry.install(type, round));
                            return !types.stream()
                                .allMatch(type -> registry.find(type).equals(Optional.of(round)));
                          })
                      .count();
                })
            .sum();

    assertThat(wrong).isEqualTo(0);
  }
}
