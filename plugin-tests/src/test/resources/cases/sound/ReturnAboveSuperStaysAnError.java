// fails: error:
public class ReturnAboveSuperStaysAnError {
  ReturnAboveSuperStaysAnError(boolean early) {
    if (early) return;
    throw new IllegalStateException();
    super();
  }
}
