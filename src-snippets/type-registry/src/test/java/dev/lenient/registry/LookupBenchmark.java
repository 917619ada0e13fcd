package dev.lenient.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A cached look-up against {@code HashMap.get}, over eight classes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(8)
@Fork(4)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class LookupBenchmark {
  private final Class<?>[] types = {
    String.class,
    Integer.class,
    Long.class,
    ArrayList.class,
    HashMap.class,
    int[].class,
    Locale.class,
    Thread.class
  };
  private final Map<Class<?>, String> map = new HashMap<>();
  private final TypeRegistry<String> registry = new TypeRegistry<>();

  @Setup
  public void fill() {
    for (Class<?> type : List.of(Object.class, Number.class, List.class, String.class)) {
      registry.install(type, type.getName());
    }
    for (Class<?> type : types) {
      map.put(type, registry.find(type).orElseThrow());
    }
  }

  @Benchmark
  public void hashMap(Blackhole sink) {
    for (Class<?> type : types) {
      sink.consume(map.get(type));
    }
  }

  @Benchmark
  public void registry(Blackhole sink) {
    for (Class<?> type : types) {
      sink.consume(registry.find(type).orElse(null));
    }
  }
}
