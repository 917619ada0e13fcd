// plugin: defer
// javac: -encoding UTF-8
// prints: 3 160
public class PastedSpaces {
  public static void main(String[] args) { // warns: deferred // says: U+00A0
  int sum = ​1 +　2;
    System.out.println(sum + " " + (int) " ".charAt(0));
  }
}
