package dev.lenient.internal.compiler.tree;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Parts of sources. Asking about a position costs the same however many there are. */
public final class Extents {
  /** Each bit stands for the position one below it, since a made-up tree may be at -1. */
  private final Map<JavaFileObject, BitSet> covered = new HashMap<>();

  public void add(JavaFileObject file, Extent extent) {
    if (extent.first() <= extent.last()) {
      covered.computeIfAbsent(file, key -> new BitSet()).set(extent.first() + 1, extent.last() + 2);
    }
  }

  public boolean contains(@Nullable JavaFileObject file, long position) {
    BitSet inFile = covered.get(file);
    return inFile != null && inFile.get((int) position + 1);
  }
}
