package dev.lenient.internal.host.javac.defer.model;

import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.lenient.internal.compiler.tree.Extent;

/** This error has had this effect on this part of a source. */
public record Repair(Cause cause, JCCompilationUnit unit, Extent place, Repair.Effect effect) {
  /** What was done there. */
  public enum Effect {
    /** The statement, label or body that began here throws. */
    THROWS,
    /** Some code of the member throws, or is gone. */
    CHANGES_MEMBER,
    /** The method's whole body will be a throw, so the errors in it need no repair. */
    REPLACES_BODY,
    /** The tree is no longer what the user wrote, so an error in it is only this one again. */
    REWRITES,
    /** The tree stands in for text that could not be parsed. */
    STANDS_IN,
    /** The same for a pattern, which may have matched any value. */
    STANDS_IN_FOR_PATTERN,
    /** The {@code try} calls a method that has lost part of its {@code throws}. */
    EXCUSES_CATCHES,
    /** The method has lost part of its {@code throws}, which may have covered any exception. */
    EXCUSES_THROWING,
    /** The class has gained or lost something, and its own code is as it was. */
    RESHAPES
  }
}
