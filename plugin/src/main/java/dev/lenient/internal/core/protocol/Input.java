package dev.lenient.internal.core.protocol;

import java.io.File;

/**
 * Something besides the project's code that a test has gone by.
 *
 * @param stamp what a file outside the class path was like; nothing for the other kinds
 * @param reader the class that has asked for it; nothing if that cannot keep it for a later test
 */
public record Input(Input.Kind kind, String name, String stamp, String reader) {
  /** What its name is. */
  public enum Kind {
    /** An entry of the project's folders and jars, which may be a class file. */
    ENTRY,
    /** An absolute path, whether or not anything is there. */
    FILE,
    /** The same for a folder whose content was listed. */
    FOLDER,
    /** None: it is the list of the project's classes. */
    CLASSES,
    /** None: it is another process or a socket, which no recording can vouch for. */
    OUTSIDE
  }

  public static String stampOf(Kind kind, String path) {
    File file = new File(path);
    // A folder's time changes with each file in it.
    return kind == Kind.FILE && file.isDirectory()
        ? "folder"
        : file.lastModified() + "," + file.length();
  }
}
