// plugin: stale
// javac: -Xlint:-unchecked
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

@SuppressWarnings("unchecked") // warns: suppression
public class StaleValuesOfJavac {
  static final String RAW = "rawtypes";

  @SuppressWarnings({"unchecked", RAW, "unused", "doclint"})
  List<String> needed(List raw) { return raw; }

  @SuppressWarnings(RAW) // warns: suppression // says: "rawtypes" silences no warning
  List<String> typed;

  @SuppressWarnings("deprecation")
  int old = new java.util.Date().getDay();

  @SuppressWarnings("removal") // warns: suppression
  int onlyDeprecated = new java.util.Date().getDay();

  @SuppressWarnings("fallthrough")
  void foundByFlowAnalysis(int n) {
    Thread.sleep(1); // warns: unreported
    switch (n) { case 1: n++; case 2: n--; }
  }

  @SuppressWarnings("overloads")
  void take(Consumer<Integer> action) {}

  void take(IntConsumer action) {}

  @SuppressWarnings("synchronization")
  void lock(Integer box) { synchronized (box) {} }

  void locals() {
    @SuppressWarnings("cast") int needed = (int) 1;
    @SuppressWarnings("cast") int stale = (int) 1L; // warns: suppression
  }

  @SuppressWarnings("serial")
  static class Failure extends Exception {}
}
