package dev.lenient.tests.support;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** JVMs that run a {@link Worker}: as many as are asked at once. */
final class Workers {
  private record Connection(ObjectOutputStream requests, ObjectInputStream results) {}

  private final List<String> command;
  private final Queue<Connection> idle = new ConcurrentLinkedQueue<>();

  Workers(Jdk jdk, List<String> flags, List<Path> jars) {
    List<Path> classPath = new ArrayList<>(jars);
    classPath.add(Project.TARGET.resolve("test-classes"));
    command =
        Command.flatten(
            jdk.tool("java"),
            List.of(
                "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:ReservedCodeCacheSize=200m"),
            List.of(flags, "-cp", Project.path(classPath), Worker.class.getName()));
  }

  Result ask(Object... request) {
    try {
      Connection connection = idle.poll();
      connection = connection == null ? connect() : connection;
      connection.requests().writeObject(Command.flatten(request).toArray(String[]::new));
      connection.requests().flush();
      Result result = (Result) connection.results().readObject();
      idle.add(connection);
      return result;
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private Connection connect() throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    return new Connection(
        new ObjectOutputStream(process.getOutputStream()),
        new ObjectInputStream(process.getInputStream()));
  }
}
