// plugin: unreported=ignore
public class IgnoredKindIsNotStale {
  @SuppressWarnings("lenient:unreported")
  void run() {
    Thread.sleep(1);
  }
}
