package dev.lenient.internal.compiler.access;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.Processor;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Keeps Lenient's annotation processor from costing anything where it is the only one. */
public final class Processing {
  private static final String LENIENT = "dev.lenient.LenientProcessor";

  /** Gradle adds this to any list of processors; it wants no annotation. */
  private static final String GRADLES_HELPER = ".SupportedOptionsCollectingProcessor";

  private Processing() {}

  public static Context contextOf(Elements elements) {
    return (Context) Reflection.get(Reflection.get(elements, "javaCompiler"), "context");
  }

  /** The {@code -A} options, which javac parses only once it runs processors. */
  public static Map<String, String> options(Context context) {
    Map<String, String> found = new LinkedHashMap<>();
    for (String option : Options.instance(context).keySet()) {
      if (option.startsWith("-A")) {
        String[] parts = option.substring(2).split("=", 2);
        found.put(parts[0], parts.length > 1 ? parts[1] : "");
      }
    }
    return found;
  }

  public static boolean isInNetBeans(Elements elements) {
    Context context = contextOf(elements);
    return Options.instance(context).isSet("ide")
        && Log.instance(context).getClass().getName().startsWith("org.netbeans.");
  }

  public static boolean isProcOnly(Context context) {
    return Options.instance(context).isSet("-proc:only");
  }

  /** The sources that processors have written in the current round. */
  public static Set<JavaFileObject> generatedSources(Context context) {
    return JavacProcessingEnvironment.instance(context).getFiler().getGeneratedSourceFileObjects();
  }

  /** Whether processors are about to run, or are running. */
  public static boolean isOn(Context context) {
    return Reflection.get(JavaCompiler.instance(context), "processAnnotations").equals(true);
  }

  /** The classes of the processors that are running, but for Lenient's. */
  public static List<String> otherProcessors(Context context) {
    Object discovered =
        Reflection.get(JavacProcessingEnvironment.instance(context), "discoveredProcs");
    List<String> names = new ArrayList<>();
    for (Object state : Reflection.<List<Object>>collection(discovered, "procStateList")) {
      Object processor = Reflection.get(state, "processor");
      processor = processor instanceof ProcessorGuard guard ? guard.processor() : processor;
      // Gradle wraps each processor, some of them twice.
      while (processor.getClass().getName().startsWith("org.gradle.")
          && Reflection.findField(processor.getClass(), "delegate") != null) {
        processor = Reflection.get(processor, "delegate");
      }
      names.add(processor.getClass().getName());
    }
    names.removeIf(name -> name.equals(LENIENT) || name.endsWith(GRADLES_HELPER));
    return names;
  }

  public static boolean isBeforeFirstRound(Context context) {
    return isOn(context)
        && Reflection.get(JavaCompiler.instance(context), "annotationProcessingOccurred")
            .equals(false);
  }

  /** Whether this round has generated a class, without which only the closing round follows. */
  public static boolean hasGenerated(Context context) {
    return JavacProcessingEnvironment.instance(context).getFiler().newFiles();
  }

  /** Has a round follow this one, although it has generated nothing. */
  public static void addRound(Context context) {
    Reflection.<Set<String>>collection(
            JavacProcessingEnvironment.instance(context).getFiler(), "generatedSourceNames")
        .add("");
  }

  /** Removes the errors that processors have raised in this round, which would be the last. */
  public static List<JCDiagnostic> takeErrors(Context context) {
    Object messager = JavacProcessingEnvironment.instance(context).getMessager();
    if (Reflection.get(messager, "errorCount").equals(0)) {
      return List.of();
    }
    Reflection.set(messager, "errorCount", 0);
    return takeFromRound(context, error -> error.getCode().equals("compiler.err.proc.messager"));
  }

  /** Removes some of the diagnostics that javac holds back until the round has ended. */
  public static List<JCDiagnostic> takeFromRound(Context context, Predicate<JCDiagnostic> goes) {
    List<JCDiagnostic> taken = new ArrayList<>();
    if (Reflection.get(Log.instance(context), "diagnosticHandler")
        instanceof Log.DeferredDiagnosticHandler handler) {
      Collection<JCDiagnostic> waiting =
          Reflection.collection(
              handler,
              Reflection.findField(handler.getClass(), "queue") == null ? "deferred" : "queue");
      List<JCDiagnostic> all = new ArrayList<>(waiting);
      // Its queue cannot remove a single one.
      waiting.clear();
      all.forEach(each -> (goes.test(each) ? taken : waiting).add(each));
    }
    return taken;
  }

  /**
   * Turns processing off if it would run only Lenient's processor, whose work the plugin does.
   *
   * @return whether processing is off now
   */
  public static boolean skipIfAlone(Context context, JavacTask task) {
    Options options = Options.instance(context);
    String named = options.get("-processor");
    boolean mustRun =
        isProcOnly(context) || options.isSet("-Xprint") || explicitProcessors(task) != null;
    if (!mustRun
        && !options.isSet("-proc:none")
        && (named != null ? named.equals(LENIENT) : discoversOnlyLenient(context))) {
      options.put("-proc:none", "-proc:none");
    }
    return options.isSet("-proc:none");
  }

  /**
   * Returns whether no other processor runs. In that case, javac is also kept from warning that
   * sources on the source path were not processed, as it would not have without Lenient.
   */
  public static boolean hideIfAlone(Context context, Elements elements) {
    Iterable<?> explicit = explicitProcessors(Reflection.getOrNull(elements, "javacTaskImpl"));
    boolean alone = explicit == null ? hasDiscoveredOne(context) : countReal(explicit) == 1;
    if (alone && !Options.instance(context).isSet("-implicit:none")) {
      Reflection.setEnum(JavaCompiler.instance(context), "implicitSourcePolicy", "CLASS");
    }
    return alone;
  }

  private static @Nullable Iterable<?> explicitProcessors(@Nullable Object task) {
    return task instanceof JavacTaskImpl
        ? (Iterable<?>) Reflection.getOrNull(task, "processors")
        : null;
  }

  private static int countReal(Iterable<?> processors) {
    int count = 0;
    for (Object processor : processors) {
      count += processor.getClass().getName().endsWith(GRADLES_HELPER) ? 0 : 1;
    }
    return count;
  }

  private static boolean hasDiscoveredOne(Context context) {
    Object discovered =
        Reflection.get(JavacProcessingEnvironment.instance(context), "discoveredProcs");
    return ((Collection<?>) Reflection.get(discovered, "procStateList")).size() == 1
        && !((Iterator<?>) Reflection.get(discovered, "processorIterator")).hasNext();
  }

  private static boolean discoversOnlyLenient(Context context) {
    try {
      var providers =
          JavacProcessingEnvironment.instance(context).getServiceLoader(Processor.class).stream()
              .iterator();
      return providers.hasNext()
          && providers.next().type().getName().equals(LENIENT)
          && !providers.hasNext();
    } catch (ServiceConfigurationError | LinkageError e) {
      // Someone else's processor is broken: javac will find that too, and say so.
      return false;
    }
  }
}
