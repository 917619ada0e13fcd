// fails: variable n might not have been initialized
// fails: [lenient:unreported]
public class RealErrorBesideLenientOnes {
  int run() {
    int n;
    Thread.sleep(1);
    return n;
    n = 1;
  }
}
