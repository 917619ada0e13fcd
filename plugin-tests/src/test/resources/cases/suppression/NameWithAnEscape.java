// prints: done
public class NameWithAnEscape {
  public static void main(String[] args) {
    @Suppress\u0057arnings("lenient:unreported")
    Runnable pause = () -> Thread.sleep(1);
    pause.run();
    {
      @\uu0053uppressWarnings("uncheked") int local = 0; // warns: suppression
    }
    System.out.println("done");
  }
}
