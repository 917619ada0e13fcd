// plugin: no-werror
// javac: -Werror -Xlint:divzero
// fails: warnings found and -Werror specified
public class WerrorHoldsForJavac {
  int n = 1 / 0;

  void pause() { Thread.sleep(1); }
}
