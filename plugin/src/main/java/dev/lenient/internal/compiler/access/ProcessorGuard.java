package dev.lenient.internal.compiler.access;

import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Stands between javac and a processor, and has another run each of the processor's rounds. */
public record ProcessorGuard(Processor processor, ProcessorGuard.Runner runner)
    implements Processor {
  /** Returns whether the processor claims its annotations. */
  public interface Runner {
    boolean run(Processor processor, BooleanSupplier round);
  }

  /** Guards the processors that javac has met, and those that it meets later. */
  @SuppressWarnings("serial")
  public static void install(Context context, Runner runner) {
    Object discovered =
        Reflection.get(JavacProcessingEnvironment.instance(context), "discoveredProcs");
    List<Object> guarded =
        new ArrayList<>() {
          @Override
          public boolean add(Object state) {
            Processor processor = (Processor) Reflection.get(state, "processor");
            Reflection.set(state, "processor", new ProcessorGuard(processor, runner));
            return super.add(state);
          }
        };
    Reflection.<List<Object>>collection(discovered, "procStateList").forEach(guarded::add);
    Reflection.set(discovered, "procStateList", guarded);
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // That is for the processor to say.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return runner.run(processor, () -> processor.process(annotations, round));
  }

  @Override
  public Set<String> getSupportedOptions() {
    return processor.getSupportedOptions();
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processor.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return processor.getSupportedSourceVersion();
  }

  @Override
  public void init(ProcessingEnvironment environment) {
    processor.init(environment);
  }

  @Override
  public Iterable<? extends Completion> getCompletions(
      Element element, AnnotationMirror annotation, ExecutableElement member, String text) {
    return processor.getCompletions(element, annotation, member, text);
  }
}
