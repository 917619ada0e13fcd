package dev.lenient;

import com.google.auto.service.AutoService;
import dev.lenient.internal.compiler.access.KeptClasses;
import dev.lenient.internal.host.processor.ElementCheck;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code @SuppressWarnings} values, and offers them for completion. It needs no plugin, and
 * leaves the check to the plugin when that is on.
 */
@AutoService(Processor.class)
public final class LenientProcessor extends AbstractProcessor {
  private @Nullable ProcessorSession session;
  private @Nullable Processor kept;

  /** Called by javac's service loader. */
  public LenientProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    kept =
        ProcessorSession.isInJavac(environment) ? KeptClasses.twinOf(this, Processor.class) : null;
    if (kept != null) {
      kept.init(environment);
    }
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** All of them: the rounds do not see an annotation that stands only on locals. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  /** Gradle compiles only what has changed, unless a processor leaves its option out. */
  @Override
  public Set<String> getSupportedOptions() {
    if (kept != null) {
      return kept.getSupportedOptions();
    }
    Set<String> options =
        new HashSet<>(
            Set.of("lenient.suppression", "lenient.allow", "lenient.tools", "lenient.stale"));
    if (isInitialized() && !ProcessorSession.needsWholeProgram(processingEnv)) {
      options.add("org.gradle.annotation.processing.isolating");
    }
    return options;
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Only where no other processor could want them.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (kept != null) {
      return kept.process(annotations, round);
    } else if (session == null) {
      session = ProcessorSession.start(processingEnv);
    }
    return session.process(round);
  }

  @Override
  public Iterable<? extends Completion> getCompletions(
      @Nullable Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable ExecutableElement member,
      @Nullable String userText) {
    return annotation != null && ElementCheck.isSuppressWarnings(annotation)
        ? ElementCheck.completions(userText == null ? "" : userText)
        : List.of();
  }
}
