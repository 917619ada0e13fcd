package dev.lenient.internal.host.observer.frameworks;

import dev.lenient.internal.host.observer.Adapter;
import dev.lenient.internal.host.observer.Node;
import dev.lenient.internal.host.observer.Point;
import dev.lenient.internal.host.observer.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.testng.IDataProviderListener;
import org.testng.IDataProviderMethod;
import org.testng.IMethodInstance;
import org.testng.IMethodInterceptor;
import org.testng.ITestContext;
import org.testng.ITestNGListener;
import org.testng.ITestNGMethod;
import org.testng.TestNG;

/** Hands TestNG the listeners that follow it. */
public final class TestNgAdapter implements Adapter {
  private final Recorder recorder;

  public TestNgAdapter(Recorder recorder) {
    this.recorder = recorder;
  }

  @Override
  public void hear(Point point, Object subject, @Nullable Object argument) {
    if (recorder.isInTest()) {
      return;
    }
    recorder.focus(null);
    TestNgListener listener = new TestNgListener(recorder);
    // The Platform's engine discovers tests by a dry run, which calls their data providers.
    boolean isDry = Boolean.getBoolean("testng.mode.dryrun");
    List<ITestNGListener> all = new ArrayList<>(isDry ? List.of() : List.of(listener));
    try {
      all.add(new Providers(isDry ? this::foreseen : listener::groupOf));
    } catch (NoClassDefFoundError before612) {
      // An error in a data provider then counts for its whole class.
    }
    // An interceptor would change the order of the tests.
    if (!isDry && !recorder.leftOut().isEmpty()) {
      all.add((IMethodInterceptor) (methods, context) -> retested(methods));
    }
    all.forEach(each -> add(each, (TestNG) subject));
  }

  @SuppressWarnings("deprecation")
  private static void add(ITestNGListener listener, TestNG testng) {
    try {
      testng.addListener(listener);
    } catch (NoSuchMethodError before610) {
      testng.addListener((Object) listener);
    }
  }

  private Node foreseen(ITestNGMethod method, ITestContext context) {
    return Node.foreseen(TestNgListener.idOf(method, context), TestNgListener.nameOf(method));
  }

  /** A test that depends on others cannot run without them. */
  private List<IMethodInstance> retested(List<IMethodInstance> all) {
    List<IMethodInstance> kept = new ArrayList<>(all);
    kept.removeIf(each -> recorder.leftOut().contains(TestNgListener.nameOf(each.getMethod())));
    for (int i = 0; i < kept.size(); i++) {
      ITestNGMethod method = kept.get(i).getMethod();
      all.stream()
          .filter(other -> TestNgListener.needs(method, other.getMethod()) && !kept.contains(other))
          .forEach(kept::add);
    }
    return all.stream().filter(kept::contains).collect(Collectors.toCollection(ArrayList::new));
  }

  private final class Providers implements IDataProviderListener {
    private final BiFunction<ITestNGMethod, ITestContext, Node> groups;

    Providers(BiFunction<ITestNGMethod, ITestContext, Node> groups) {
      this.groups = groups;
    }

    @Override
    public void beforeDataProviderExecution(
        IDataProviderMethod provider, ITestNGMethod method, ITestContext context) {
      recorder.focus(groups.apply(method, context));
    }

    @Override
    public void afterDataProviderExecution(
        IDataProviderMethod provider, ITestNGMethod method, ITestContext context) {}
  }
}
