import java.util.List;
import java.util.function.Supplier;

/** Prints a line for each of the packages p0, p1 and so on, with the answer to each probe. */
public class Answers {
  @SuppressWarnings("unchecked")
  public static void main(String[] arguments) throws ReflectiveOperationException {
    for (int i = 0; Answers.class.getResource("/p" + i + "/Probes.class") != null; i++) {
      Object probes = Class.forName("p" + i + ".Probes").getConstructor().newInstance();
      for (Supplier<Object> probe : ((Supplier<List<Supplier<Object>>>) probes).get()) {
        System.out.print(answer(probe).replaceAll("\\s", " ") + "\t");
      }
      System.out.println();
    }
  }

  private static String answer(Supplier<Object> probe) {
    try {
      return "" + probe.get();
    } catch (Throwable thrown) {
      boolean isDeferred =
          thrown.toString().matches("(?s).*(lenient:deferred|Could not initialize class).*");
      return isDeferred ? "deferred" : thrown.toString();
    }
  }
}
