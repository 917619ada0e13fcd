package dev.lenient.internal.core.protocol;

import java.util.BitSet;

/** Writes a sparse set of probes as short text: the gaps between them, five bits to a letter. */
public final class ProbeSet {
  private static final int BITS = 5;
  private static final int MASK = (1 << BITS) - 1;

  /**
   * The first letters of the two ranges, for a part that ends its gap and for one that does not.
   */
  private static final char LAST = ']';

  private static final char MORE = '#';

  private ProbeSet() {}

  public static String encode(BitSet probes) {
    StringBuilder text = new StringBuilder();
    for (int probe = probes.nextSetBit(0), last = 0;
        probe >= 0;
        last = probe, probe = probes.nextSetBit(probe + 1)) {
      int gap = probe - last;
      for (; gap > MASK; gap >>= BITS) {
        text.append((char) (MORE + (gap & MASK)));
      }
      text.append((char) (LAST + gap));
    }
    return text.toString();
  }

  public static BitSet decode(String text) {
    BitSet probes = new BitSet();
    for (int i = 0, probe = 0, shift = 0; i < text.length(); i++) {
      boolean isLast = text.charAt(i) >= LAST;
      probe += (text.charAt(i) - (isLast ? LAST : MORE)) << shift;
      shift = isLast ? 0 : shift + BITS;
      if (isLast) {
        probes.set(probe);
      }
    }
    return probes;
  }
}
