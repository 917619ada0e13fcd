package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;

/** What an error needs, where that does not follow from its place. */
public enum RepairKind {
  /** The class is sound, and means what it says. */
  NOTHING,
  /** Methods that throw, for those that it fails to implement. */
  STUBS,
  /** Methods that throw, for the inherited ones that a method may have been meant to override. */
  OVERRIDE,
  /** An initializer that throws, for a final field that nothing assigns. */
  INITIALIZER,
  /** A place among the subclasses that its sealed parent permits. */
  PERMIT,
  /** What any error needs there: the code throws, or the declaration becomes doubtful. */
  BY_PLACE;

  public static RepairKind of(JCDiagnostic error) {
    JCTree tree = error.getDiagnosticPosition().getTree();
    return switch (JavacErrors.keyOf(error)) {
      case "method.does.not.override.superclass" -> OVERRIDE;
      case "static.methods.cannot.be.annotated.with.override",
          "bad.functional.intf.anno.1",
          "varargs.invalid.trustme.anno",
          "trustme.on.non.varargs.meth",
          "trustme.on.virtual.varargs",
          "sealed.class.must.have.subclasses",
          "non.sealed.with.no.sealed.supertype",
          "non.sealed.sealed.or.final.expected",
          "non.sealed.or.sealed.expected",
          "invalid.permits.clause",
          "implicit.class.does.not.have.main.method",
          "clash.with.pkg.of.same.name" ->
          NOTHING;
      // javac may report it at the class. The variable has no type, so its statement goes anyway.
      case "cant.infer.local.var.type" -> JavacErrors.isSelfReference(error) ? NOTHING : BY_PLACE;
      case "does.not.override.abstract", "override.incompatible.ret" -> STUBS;
      case "var.not.initialized.in.default.constructor", "var.might.not.have.been.initialized" ->
          tree instanceof JCVariableDecl ? INITIALIZER : BY_PLACE;
      case "cant.inherit.from.sealed" -> PERMIT;
      default -> BY_PLACE;
    };
  }
}
