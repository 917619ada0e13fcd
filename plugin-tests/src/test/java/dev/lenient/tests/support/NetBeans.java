package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The real IDE, offline and on a display of its own, with the probe that uses it. */
public record NetBeans(Path folder) {
  private static final Path HOME =
      Project.ROOT.resolve("plugin-tests/netbeans/ide/target/netbeans");
  private static final String OPENED =
      "java.base/java.net java.base/java.lang java.base/java.lang.ref java.base/java.security java.base/java.util"
          + " java.base/java.nio java.prefs/java.util.prefs java.desktop/javax.swing java.desktop/javax.swing.text"
          + " java.desktop/javax.swing.plaf.basic java.desktop/java.awt java.desktop/java.awt.event java.desktop/sun.awt"
          + " java.desktop/sun.awt.X11 java.desktop/sun.swing java.desktop/java.awt.peer";

  /** Makes a Maven project with Lenient on its processor path, and returns its source folder. */
  public Path project(String name, String argument) {
    Path project = folder.resolve("projects").resolve(name);
    Folders.write(
        project.resolve("pom.xml"),
        """
        <project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>%s</artifactId><version>1</version>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          <build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
            <configuration>
              <annotationProcessorPaths>
                <path><groupId>dev.lenient</groupId><artifactId>lenient</artifactId><version>0.1.0</version></path>
              </annotationProcessorPaths>
              <compilerArgs><arg>%s</arg></compilerArgs>
            </configuration></plugin></plugins></build>
        </project>
        """
            .formatted(name, argument));
    return project.resolve("src/main/java");
  }

  /** Returns once the probe has done all its steps. */
  public void run() {
    Path home = folder.resolve("home");
    Folders.copy(Repository.FOLDER, home.resolve(".m2/repository"));
    Folders.write(home.resolve(".m2/settings.xml"), "<settings><offline>true</offline></settings>");
    List<Path> clusters = Stream.of("extide", "ide", "java", "extra").map(HOME::resolve).toList();
    new Command(
            List.of("timeout", "240", "xvfb-run", "-a", "sh", HOME.resolve("platform/lib/nbexec")),
            List.of(
                "--jdkhome",
                Jdk.installed().get(0).home(),
                "--clusters",
                Project.path(clusters),
                "--nosplash"),
            List.of("--userdir", folder.resolve("user"), "--cachedir", folder.resolve("cache")),
            List.of(
                "--laf",
                "com.formdev.flatlaf.FlatLightLaf",
                "-J-XX:TieredStopAtLevel=1",
                "-J-Djava.security.manager=allow"),
            Stream.of(OPENED.split(" "))
                .map(each -> "-J--add-opens=" + each + "=ALL-UNNAMED")
                .toList(),
            List.of(
                "-J-Duser.home=" + home,
                "-J-Dmaven.indexing.doNotAutoIndex=true",
                "-J-Dprobe.folder=" + folder))
        .run()
        .ok();
  }

  public List<String> seen(String observation) {
    return Folders.read(folder.resolve("seen").resolve(observation)).lines().toList();
  }

  public String log() {
    return Folders.read(folder.resolve("user/var/log/messages.log"));
  }

  /** What the indexer has stored about a project's sources. */
  public Path index(Path sources) {
    String segment =
        Folders.read(folder.resolve("cache/index/segments"))
            .lines()
            .filter(line -> line.replace("\\", "").endsWith(sources + "/"))
            .findAny()
            .orElseThrow();
    return folder.resolve("cache/index").resolve(segment.substring(0, segment.indexOf('=')));
  }
}
