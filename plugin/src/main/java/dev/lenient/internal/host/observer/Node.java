package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A test, or a group of tests, as its JVM knows it. */
public final class Node {
  final TestId id;
  final @Nullable Node parent;
  final boolean isTest;
  final TestName name;

  /** What need not be recorded of it again. */
  final Set<Object> recorded = ConcurrentHashMap.newKeySet();

  volatile boolean isBlocked;

  Node(TestId id, @Nullable Node parent, boolean isTest, TestName name) {
    this.id = id;
    this.parent = parent;
    this.isTest = isTest;
    this.name = name;
  }

  /** A group that may be found later. What it reaches counts only then. */
  public static Node foreseen(String id, TestName name) {
    return new Node(new TestId(id), null, false, name);
  }

  public TestId id() {
    return id;
  }

  public TestName name() {
    return name;
  }

  /** An engine or an anonymous suite runs no code of the user's. */
  boolean isUsers() {
    return !name.type().isEmpty();
  }

  public Stream<Node> andGroups() {
    return Stream.iterate(this, Objects::nonNull, node -> node.parent);
  }
}
