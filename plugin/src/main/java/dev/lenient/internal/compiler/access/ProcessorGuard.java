package dev.lenient.internal.compiler.access;

import com.sun.tools.javac.processing.AnnotationProcessingError;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Stands between javac and a processor, and takes what the processor throws in a round. */
public record ProcessorGuard(Processor processor, BiConsumer<Processor, Throwable> crashed)
    implements Processor {
  /** Guards the processors that javac has met, and those that it meets later. */
  @SuppressWarnings("serial")
  public static void install(Context context, BiConsumer<Processor, Throwable> crashed) {
    Object discovered =
        Reflection.get(JavacProcessingEnvironment.instance(context), "discoveredProcs");
    List<Object> guarded =
        new ArrayList<>() {
          @Override
          public boolean add(Object state) {
            Processor processor = (Processor) Reflection.get(state, "processor");
            Reflection.set(state, "processor", new ProcessorGuard(processor, crashed));
            return super.add(state);
          }
        };
    Reflection.<List<Object>>collection(discovered, "procStateList").forEach(guarded::add);
    Reflection.set(discovered, "procStateList", guarded);
  }

  /** What javac would have thrown without the guard. */
  public static Error unguarded(Throwable failure) {
    try {
      Constructor<AnnotationProcessingError> constructor =
          AnnotationProcessingError.class.getDeclaredConstructor(Throwable.class);
      constructor.setAccessible(true);
      return constructor.newInstance(failure);
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedCompilerException(e);
    }
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    try {
      return processor.process(annotations, round);
    } catch (Exception | AssertionError | StackOverflowError e) {
      crashed.accept(processor, e);
      return false;
    }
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
