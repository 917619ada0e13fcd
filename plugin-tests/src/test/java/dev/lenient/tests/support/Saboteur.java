package dev.lenient.tests.support;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreeScanner;

/**
 * Plays a bug in Lenient: {@code -Xplugin:Saboteur PHASE} spoils the method named {@code victim} so
 * that the phase fails. It shares Lenient's class loader, and so its access to javac.
 */
public final class Saboteur implements Plugin {
  private static final int FLOAT_ADDITION = 98;

  @Override
  public String getName() {
    return "Saboteur";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    String phase = arguments[0];
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void started(TaskEvent event) {
            if (phase.equals("attr") && event.getKind() == TaskEvent.Kind.ANALYZE) {
              spoil(event, phase);
            }
          }

          @Override
          public void finished(TaskEvent event) {
            if (!phase.equals("attr") && event.getKind() == TaskEvent.Kind.ANALYZE) {
              spoil(event, phase);
            }
          }
        });
  }

  private static void spoil(TaskEvent event, String phase) {
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitMethod(MethodTree method, Void nothing) {
        if (method.getName().contentEquals("victim") && method.getBody() != null) {
          try {
            spoil(method, phase);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
          }
        }
        return null;
      }
    }.scan(event.getCompilationUnit(), null);
  }

  /** The method is {@code int victim(int n) { return n + 1; }}. */
  private static void spoil(MethodTree method, String phase) throws ReflectiveOperationException {
    ReturnTree exit = (ReturnTree) method.getBody().getStatements().get(0);
    Object sum = exit.getExpression();
    Object symbol = get(method, "sym");
    switch (phase) {
      case "attr" -> set(sum, "lhs", null);
      case "lower" -> set(sum, "operator", null);
      case "gen" -> set(get(sum, "operator"), "opcode", Integer.MAX_VALUE);
      case "write" -> set(symbol, "defaultValue", errorValue(symbol));
      default -> set(get(sum, "operator"), "opcode", FLOAT_ADDITION);
    }
  }

  private static Object errorValue(Object symbol) throws ReflectiveOperationException {
    Class<?> error = Class.forName("com.sun.tools.javac.code.Attribute$Error");
    return error.getConstructors()[0].newInstance(get(symbol, "type"));
  }

  private static Object get(Object owner, String name) throws ReflectiveOperationException {
    return owner.getClass().getField(name).get(owner);
  }

  private static void set(Object owner, String name, Object value)
      throws ReflectiveOperationException {
    owner.getClass().getField(name).set(owner, value);
  }
}
