package dev.lenient.internal.core.text;

/**
 * Replaces the text from {@code start} to {@code end}. A line break in {@code text} is {@code \n}.
 *
 * @param shift how many levels the lines after it move to the right
 * @param order decides between insertions at one place, so that what they surround nests
 */
record Edit(int start, int end, String text, int shift, long order) {
  /** Whether it is the second half of a pair, and so stands at the level before the first. */
  boolean closes() {
    return order < 0;
  }
}
