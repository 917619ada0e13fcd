package dev.lenient.internal.host.processor;

import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Level;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.values.Explanations;
import dev.lenient.internal.core.values.LenientValues;
import dev.lenient.internal.core.values.Mistake;
import dev.lenient.internal.core.values.ValueJudge;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Completion;
import javax.annotation.processing.Completions;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The check through the standard API alone, for other compilers. It cannot see into methods. */
public final class ElementCheck {
  private final ValueJudge judge;
  private final Level level;
  private final Messager messager;

  public ElementCheck(Settings settings, Messager messager) {
    this.judge = new ValueJudge(settings);
    this.level = settings.level(Kind.SUPPRESSION);
    this.messager = messager;
  }

  public static boolean isSuppressWarnings(AnnotationMirror annotation) {
    return annotation.getAnnotationType().asElement() instanceof TypeElement type
        && type.getQualifiedName().contentEquals(SuppressWarnings.class.getName());
  }

  public static List<Completion> completions(String typed) {
    return new Explanations()
        .completions(typed).entrySet().stream()
            .map(offer -> Completions.of(offer.getKey(), offer.getValue()))
            .toList();
  }

  public void check(Element element) {
    if (level == Level.IGNORE || isSilenced(element)) {
      return;
    }
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      for (AnnotationValue value : valuesOf(annotation)) {
        Mistake mistake = value.getValue() instanceof String text ? judge.judge(text) : null;
        if (mistake != null) {
          messager.printMessage(
              level == Level.ERROR ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING,
              "[" + Kind.SUPPRESSION.tag() + "] " + mistake.message(),
              element,
              annotation,
              value);
        }
      }
    }
  }

  private static boolean isSilenced(@Nullable Element element) {
    return element != null
        && (element.getAnnotationMirrors().stream()
                .flatMap(annotation -> valuesOf(annotation).stream())
                .anyMatch(
                    value ->
                        LenientValues.names(String.valueOf(value.getValue()), Kind.SUPPRESSION))
            || isSilenced(element.getEnclosingElement()));
  }

  private static List<AnnotationValue> valuesOf(AnnotationMirror annotation) {
    List<AnnotationValue> values = new ArrayList<>();
    if (isSuppressWarnings(annotation)) {
      for (AnnotationValue value : annotation.getElementValues().values()) {
        if (value.getValue() instanceof List<?> items) {
          items.forEach(item -> values.add((AnnotationValue) item));
        } else {
          values.add(value);
        }
      }
    }
    return values;
  }
}
