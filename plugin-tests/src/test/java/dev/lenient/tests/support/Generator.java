package dev.lenient.tests.support;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Writes an unfinished class in its first round, and complains in the second if asked to. */
@SupportedAnnotationTypes("*")
@javax.annotation.processing.SupportedOptions("complain")
public final class Generator extends AbstractProcessor {
  private int round;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    round++;
    if (round == 1) {
      environment.getRootElements().forEach(this::askAboutLocals);
      try (Writer out = processingEnv.getFiler().createSourceFile("Generated").openWriter()) {
        out.write(
            "class Generated { void run() { Thread.sleep(1); System.out.println(\"generated\");"
                + " return; System.gc(); } }");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else if (round == 2 && processingEnv.getOptions().containsKey("complain")) {
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "a complaint");
    }
    return false;
  }

  /** That makes javac attribute the class in the middle of the round. */
  private void askAboutLocals(Element type) {
    Trees trees = Trees.instance(processingEnv);
    new TreePathScanner<Element, Void>() {
      @Override
      public Element visitVariable(VariableTree tree, Void unused) {
        return tree.getName().contentEquals("early") ? trees.getElement(getCurrentPath()) : null;
      }
    }.scan(trees.getPath(type), null);
  }
}
