package dev.lenient.internal.core.protocol;

import java.nio.file.Path;

/** What a process of a build leaves in the {@link Journal}. */
public sealed interface Note {
  /** A compilation has started the plugin. */
  record Started() implements Note {}

  /** The class file, or the folder of them, may hold deferred errors. */
  record Compiled(Path classes) implements Note {}

  /** A class has been made to look older than it is. */
  record Backdated() implements Note {}

  /** The module or task has tests. */
  record Expected(String name) implements Note {}

  /** The build has got as far as those tests. */
  record Arrived(String name) implements Note {}

  /** The folder holds a {@link TestRun} of this build. */
  record Tested(Path folder) implements Note {}

  /** Tests have run that Lenient cannot see; with deferred code, that fails the command. */
  record Unseen(String sentence) implements Note {}

  /** The verdict is to say this, and nothing follows from it. */
  record Remark(String sentence) implements Note {}

  /** {@code retest} has had to run all the tests of a module or a task. */
  record RanAll(String name, String reason) implements Note {}

  /** Something was not installed or deployed, which fails the command. */
  record Withheld(String sentence) implements Note {}

  /** A check of style has failed. Its message may have several lines. */
  record Gate(String name, String message) implements Note {}

  /** A step has failed that is no gate. If it runs tests, their verdict may explain that. */
  record Stopped(String step, String error, boolean runsTests) implements Note {}

  /** What a step has printed first about an error. Its exception may not repeat that. */
  record Complained(String step, String line) implements Note {}

  /** A continuous build has gone round once. */
  record RoundEnded() implements Note {}
}
