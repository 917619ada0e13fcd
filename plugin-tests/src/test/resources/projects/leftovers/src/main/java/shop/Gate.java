package shop;

import java.text.DecimalFormat;
import java.util.concurrent.Semaphore;
import java.util.logging.Logger;

/** Its state is in the objects of a library. */
class Gate {
  static final Semaphore SEATS = new Semaphore(1);
  static final DecimalFormat PRICES = new DecimalFormat("0");
  static final DecimalFormat WEIGHTS = new DecimalFormat("0");
  static final java.text.BreakIterator WORDS = java.text.BreakIterator.getWordInstance();
  static { WORDS.setText("one two"); }
  private static final Logger LOG = Logger.getLogger("gate");

  static void enter() { SEATS.acquireUninterruptibly(); }
  static String weigh(int grams) { LOG.fine("weighing"); return WEIGHTS.format(grams); }
}
