package dev.lenient.internal.host.tools;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The temporary folder of one run. Its owner holds a lock on a file in it, which the system gives
 * up however the owner ends. So a later run can tell the folders of dead runs, and removes them.
 */
final class RunFolder {
  private static final String PREFIX = "lenient-";
  private static final String LOCK = "owner.lock";

  /** To close any channel on a file would give up this process's lock on it. */
  private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

  private final File folder;
  private final RandomAccessFile lock;

  /** The JDK's own temporary folder would first seed a secure generator, which takes too long. */
  RunFolder() throws IOException {
    String name = PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
    OWN.add(name);
    folder = new File(parent(), name);
    Files.createDirectory(folder.toPath());
    lock = new RandomAccessFile(new File(folder, LOCK), "rw");
    lock.getChannel().lock();
    // Until this byte is there, another run takes the folder for one that is being made.
    lock.write('\n');
  }

  Path path() {
    return folder.toPath();
  }

  /** Whether the folder of another run that is alive has a file of this name. */
  static boolean anotherHas(String file) {
    for (File other : others()) {
      if (new File(other, file).exists() && isAlive(other)) {
        return true;
      }
    }
    return false;
  }

  void delete() {
    try {
      lock.close();
      delete(path());
    } catch (NoSuchFileException e) {
      // Another run has seen the lock go.
    } catch (IOException e) {
      System.err.println("lenient: warning: could not clean up " + folder + ": " + e);
    }
  }

  static void removeDead() {
    for (File other : others()) {
      try {
        if (new File(other, LOCK).length() > 0 && !isAlive(other)) {
          delete(other.toPath());
        }
      } catch (IOException e) {
        // It is another user's, or another run is removing it.
      }
    }
  }

  private static List<File> others() {
    List<File> others = new ArrayList<>();
    for (String name : requireNonNullElse(parent().list(), new String[0])) {
      if (name.startsWith(PREFIX) && !OWN.contains(name)) {
        others.add(new File(parent(), name));
      }
    }
    return others;
  }

  private static boolean isAlive(File other) {
    try (FileChannel channel = FileChannel.open(new File(other, LOCK).toPath())) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (IOException e) {
      return false;
    }
  }

  private static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (String name : requireNonNullElse(path.toFile().list(), new String[0])) {
        delete(path.resolve(name));
      }
    }
    Files.deleteIfExists(path);
  }

  private static File parent() {
    return new File(System.getProperty("java.io.tmpdir")).getAbsoluteFile();
  }
}
