public class StaleValues {
  @SuppressWarnings("lenient") // warns: suppression // says: silences nothing
  void clean() {}

  @SuppressWarnings({
    "lenient:unreported",
    "lenient:unreachable" // warns: suppression
  })
  void half() {
    Thread.sleep(1);
  }

  @SuppressWarnings({"lenient:suppression", "lenient:never-thrown"})
  void keptOnPurpose() {}

  @SuppressWarnings({"lenient:suppression", "whatever"})
  void ourOwnWord() {}

  @SuppressWarnings("lenient:unreported") // warns: suppression
  void onlyInDeadCode() {
    return;
    Thread.sleep(1); // warns: unreachable
  }
}
