public class AnotherAnnotationOfThatName {
  @interface SuppressWarnings { String value(); }

  @SuppressWarnings("lenient")
  void run() {
    Thread.sleep(1); // warns: unreported
  }
}
