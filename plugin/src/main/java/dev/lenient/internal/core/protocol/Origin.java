package dev.lenient.internal.core.protocol;

import java.util.List;

/**
 * On whose behalf something happened.
 *
 * @param within the work under way that is done once and kept: a static initializer, by the name of
 *     its class, or a framework's context
 */
public record Origin(List<TestId> nodes, List<String> within) {
  /** Begins the name of a context. No class has such a name. */
  public static final String CONTEXT = "context ";
}
