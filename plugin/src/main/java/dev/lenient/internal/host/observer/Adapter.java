package dev.lenient.internal.host.observer;

import org.jspecify.annotations.Nullable;

/** Follows one test framework. Its public constructor takes the {@link Recorder}. */
public interface Adapter {
  /** Takes what the probe at one of its framework's points reports. */
  void hear(Point point, Object subject, @Nullable Object argument);
}
