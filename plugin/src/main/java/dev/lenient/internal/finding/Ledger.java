package dev.lenient.internal.finding;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.JavaFileObject;

/** What a compilation has come to so far, for the report and the patch. */
public final class Ledger {
  /** A finding, and what became of it. */
  public record Item(Finding finding, Outcome outcome) {}

  private final List<Item> items = new ArrayList<>();
  private final Set<URI> generated = new HashSet<>();
  private final boolean keepsItems;

  /** Findings hold on to their trees, so they are kept only if something will read them. */
  public Ledger(boolean keepsItems) {
    this.keepsItems = keepsItems;
  }

  public void record(Finding finding, Outcome outcome) {
    if (keepsItems) {
      items.add(new Item(finding, outcome));
    }
  }

  public List<Item> items() {
    return items;
  }

  public void addGenerated(Collection<JavaFileObject> files) {
    files.forEach(file -> generated.add(file.toUri()));
  }

  /** Whether an annotation processor wrote the file, so that the user cannot change it. */
  public boolean isGenerated(JavaFileObject file) {
    return !generated.isEmpty() && generated.contains(file.toUri());
  }
}
