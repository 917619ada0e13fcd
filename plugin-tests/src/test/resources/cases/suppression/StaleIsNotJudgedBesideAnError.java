// plugin: stale defer
public class StaleIsNotJudgedBesideAnError {
  @SuppressWarnings("unchecked")
  java.util.List<String> names() {
    return missing(); // warns: deferred
  }
}
