package shop;

public class Tool {
  public static void main(String[] words) {
    if (words.length > 0) {
      Options.parse(words);
    }
  }

  static boolean isOn() { try { return Flags.on(); } catch (Throwable t) { return false; } }
}
