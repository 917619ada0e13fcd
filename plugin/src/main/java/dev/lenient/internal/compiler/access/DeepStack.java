package dev.lenient.internal.compiler.access;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Goes on with deeply nested work on a roomier stack, while the calling thread waits. */
final class DeepStack {
  /** Address space only: pages are taken as they are used. */
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  static <T> T call(Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Thread thread =
        new Thread(null, () -> result.complete(work.get()), "lenient-deep-nesting", BYTES);
    thread.setUncaughtExceptionHandler((failed, thrown) -> result.completeExceptionally(thrown));
    thread.start();
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
