package dev.lenient;

import dev.lenient.internal.cli.Agent;
import dev.lenient.internal.compiler.access.CompilerAccess;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.compiler.access.UnsupportedCompilerException;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.Wiring;
import dev.lenient.internal.host.netbeans.NetBeans;
import dev.lenient.internal.host.processor.ElementCheck;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** The annotation processor's part in one compilation. */
interface ProcessorSession {
  /** Handles a round; returns whether to claim its annotations. */
  boolean process(RoundEnvironment round);

  static ProcessorSession start(ProcessingEnvironment environment) {
    Elements elements = environment.getElementUtils();
    if (isInJavac(environment)) {
      try {
        CompilerAccess.open(elements.getClass());
        if (Processing.isInNetBeans(elements)) {
          return inNetBeans(environment);
        }
        boolean claims = Wiring.startProcessor(elements, environment.getOptions());
        return round -> claims;
      } catch (UnsupportedCompilerException | LinkageError e) {
        // The check is still of use through the standard API, which needs nothing of javac.
        return portable(environment);
      }
    }
    return isOnlyHereAsAgent() ? round -> false : portable(environment);
  }

  /** Gradle and IDEs wrap the environment, but hand out the compiler's own utilities. */
  static boolean isInJavac(ProcessingEnvironment environment) {
    return environment.getElementUtils().getClass().getName().startsWith("com.sun.tools.javac.");
  }

  /** The IDE drops the plugin's flag, so the processor joins as soon as it knows a source. */
  private static ProcessorSession inNetBeans(ProcessingEnvironment environment) {
    Elements elements = environment.getElementUtils();
    AtomicBoolean joined = new AtomicBoolean();
    return round -> {
      if (!round.getRootElements().isEmpty() && !joined.getAndSet(true)) {
        Settings settings = NetBeans.join(elements, round.getRootElements());
        if (settings != null) {
          Wiring.startProcessor(elements, settings);
        } else {
          Wiring.startProcessor(elements, environment.getOptions());
        }
      }
      return false;
    };
  }

  /** ecj finds the processor in the agent's jar, also for a project that did not ask. */
  private static boolean isOnlyHereAsAgent() {
    return Boolean.getBoolean(Agent.LOADED)
        && ProcessorSession.class.getClassLoader() == ClassLoader.getSystemClassLoader();
  }

  static boolean needsWholeProgram(ProcessingEnvironment environment) {
    Elements elements = environment.getElementUtils();
    try {
      if (isInJavac(environment)) {
        CompilerAccess.open(elements.getClass());
        return Wiring.needsWholeProgram(elements);
      }
      return false;
    } catch (UnsupportedCompilerException | LinkageError e) {
      return false;
    }
  }

  private static ProcessorSession portable(ProcessingEnvironment environment) {
    ArgumentParser parser = ArgumentParser.forProcessor(environment.getOptions());
    if (!parser.problems().isEmpty()) {
      environment.getMessager().printMessage(Diagnostic.Kind.ERROR, parser.complaint());
    }
    ElementCheck check = new ElementCheck(parser.settings(), environment.getMessager());
    return round -> {
      round.getElementsAnnotatedWith(SuppressWarnings.class).forEach(check::check);
      return false;
    };
  }
}
