package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.compiler.access.ProcessorGuard;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;

/** Takes what processors throw for as long as some class has an error that may be the reason. */
final class ProcessorCrashes implements ProcessorGuard.Runner {
  private final Context context;
  private final BooleanSupplier classesHaveErrors;

  /** The first of each processor. */
  private final Map<Processor, Throwable> crashes = new LinkedHashMap<>();

  private boolean isGuarding;

  ProcessorCrashes(Context context, BooleanSupplier classesHaveErrors) {
    this.context = context;
    this.classesHaveErrors = classesHaveErrors;
  }

  void roundStarting() {
    if (!isGuarding && classesHaveErrors.getAsBoolean() && !Processing.isProcOnly(context)) {
      isGuarding = true;
      ProcessorGuard.install(context, this);
    }
  }

  @Override
  public boolean run(Processor processor, BooleanSupplier round) {
    if (!classesHaveErrors.getAsBoolean()) {
      // Generated classes have made the sources valid, so an earlier crash was the processor's own.
      Throwable earlier = crashes.remove(processor);
      if (earlier != null) {
        throw earlier instanceof RuntimeException own ? own : new IllegalStateException(earlier);
      }
      return round.getAsBoolean();
    }
    try {
      return round.getAsBoolean();
    } catch (Exception | AssertionError | StackOverflowError e) {
      crashes.putIfAbsent(processor, e);
      return false;
    }
  }

  /** Makes each crash an error of the first class that has one of its own. */
  List<JCDiagnostic> asErrors(List<JCCompilationUnit> units, Ledger ledger) {
    List<JCDiagnostic> errors = new ArrayList<>();
    for (Throwable crash : crashes.values()) {
      units.stream()
          .flatMap(
              unit ->
                  Declarations.classesIn(unit.defs).stream()
                      .filter(type -> !ledger.errors().within(unit, Extent.of(type)).isEmpty())
                      .map(
                          type ->
                              new Messages(context)
                                  .errorText(
                                      unit.sourcefile,
                                      type,
                                      "beside errors in the sources, " + describe(crash))))
          .findFirst()
          .ifPresentOrElse(errors::add, () -> new LogWriter(context).fail(describe(crash)));
    }
    crashes.clear();
    return errors;
  }

  boolean any() {
    return !crashes.isEmpty();
  }

  /** A build tool wraps the processor, so only the stack can name it. */
  private static String describe(Throwable crash) {
    return "an annotation processor crashed: "
        + crash
        + Stream.of(crash.getStackTrace())
            .filter(frame -> frame.getMethodName().equals("process"))
            .map(frame -> " in " + frame.getClassName())
            .findFirst()
            .orElse("");
  }
}
