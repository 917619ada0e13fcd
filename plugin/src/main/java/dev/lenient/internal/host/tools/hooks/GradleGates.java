package dev.lenient.internal.host.tools.hooks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.AbstractCompile;
import org.gradle.api.tasks.testing.Test;

/** Knows Gradle's checks of style by their names, and keeps them from holding up the tests. */
final class GradleGates {
  private static final Pattern NAME =
      Pattern.compile(
          "(.*:)?(spotless|checkstyle|pmd|cpd|spotbugs|(check)?[fF]ormat|license(Main|Test|Format|$)|(verifyG|g)oogleJavaFormat|forbiddenApis|rat$|editorconfig|modernizer)\\w*");

  private GradleGates() {}

  static boolean isOne(String task) {
    return NAME.matcher(task).matches();
  }

  /** A gate that a step towards the tests depends on comes after that step instead. */
  static void loosen(Project project) {
    project
        .getTasks()
        .configureEach(
            task -> {
              if (task instanceof AbstractCompile
                  || task instanceof Test
                  || task.getName().matches("\\w*[cC]lasses|process\\w*Resources|jar")) {
                List<Object> others = new ArrayList<>();
                for (Object each :
                    task.getDependsOn().stream().flatMap(GradleGates::partsOf).toList()) {
                  if (isOne(nameOf(each))) {
                    task.finalizedBy(each);
                  } else {
                    others.add(each);
                  }
                }
                task.setDependsOn(others);
              }
            });
  }

  private static Stream<?> partsOf(Object dependency) {
    return dependency instanceof List<?> list ? list.stream() : Stream.of(dependency);
  }

  private static String nameOf(Object dependency) {
    if (dependency instanceof TaskProvider<?> provider) {
      return provider.getName();
    }
    return dependency instanceof Task task
        ? task.getName()
        : dependency instanceof CharSequence name ? name.toString() : "";
  }
}
