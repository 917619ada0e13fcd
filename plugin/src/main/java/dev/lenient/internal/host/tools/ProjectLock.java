package dev.lenient.internal.host.tools;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has two commands in one project take turns, since they would share its output folders. */
final class ProjectLock implements AutoCloseable {
  /** Names the project that an outer command holds, whose build may call Lenient again. */
  private static final String HELD = "LENIENT_PROJECT";

  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "settings.gradle", "settings.gradle.kts", "build.xml");

  private final Path file;
  private final FileChannel channel;

  private ProjectLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Waits for its turn. Null if an outer command has it. */
  static @Nullable ProjectLock take(Path start, Map<String, String> environment)
      throws IOException {
    String top = topOf(start.toFile().getCanonicalFile()).getPath();
    if (top.equals(environment.put(HELD, top))) {
      return null;
    }
    String key = Integer.toHexString((System.getProperty("user.name") + top).hashCode());
    Path file = Path.of(System.getProperty("java.io.tmpdir"), "lenient." + key + ".lock");
    while (true) {
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      if (channel.tryLock() == null) {
        System.err.println("lenient: waiting for another lenient command in " + top);
        channel.lock();
      }
      if (channel.size() == 0) {
        return new ProjectLock(file, channel);
      }
      channel.close();
    }
  }

  private static File topOf(File start) {
    File top = start;
    for (File folder = start; folder != null; folder = folder.getParentFile()) {
      for (String name : BUILD_FILES) {
        top = new File(folder, name).exists() ? folder : top;
      }
      if (new File(folder, ".git").exists()) {
        break;
      }
    }
    return top;
  }

  /** The byte tells a command that waits on the deleted file to make a new one. */
  @Override
  public void close() throws IOException {
    try (channel) {
      if (Files.deleteIfExists(file)) {
        channel.write(ByteBuffer.allocate(1));
      }
    }
  }
}
