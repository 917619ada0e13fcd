package dev.lenient.internal.host.javac.suppression;

import java.io.IOException;
import java.util.TreeSet;
import javax.tools.JavaFileObject;

/**
 * Where a file's text may say {@code SuppressWarnings}. Searching the text is far cheaper than
 * walking the tree, above all in a daemon, where the JDK's code is compiled and Lenient's is not.
 */
public final class Mentions {
  private final TreeSet<Integer> offsets = new TreeSet<>();
  private boolean unknown;

  public Mentions(JavaFileObject file) {
    try {
      String text = file.getCharContent(true).toString();
      find(text, "SuppressWarnings");
      // An escape can stand for any letter of the name.
      find(text, "\\u");
    } catch (IOException | RuntimeException e) {
      // A source that can be read only once still has its tree.
      unknown = true;
    }
  }

  public boolean any() {
    return unknown || !offsets.isEmpty();
  }

  /** Whether one may stand between two offsets, both included. */
  public boolean anyBetween(int first, int last) {
    Integer next = offsets.ceiling(first);
    return unknown || (next != null && next <= last);
  }

  private void find(String text, String word) {
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      offsets.add(at);
    }
  }
}
