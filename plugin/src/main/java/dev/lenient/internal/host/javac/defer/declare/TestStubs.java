package dev.lenient.internal.host.javac.defer.declare;

import static dev.lenient.internal.host.javac.defer.declare.TestClasses.meaningOf;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.host.javac.defer.declare.TestAnnotations.Meaning;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the methods that throw in the place of lost tests and lost set-up. */
record TestStubs(RepairSite site, JCClassDecl type, TestFramework framework) {
  void addTest(String name, Cause cause) {
    framework.annotate(addStub(site.name(name), cause), "Test", site);
  }

  void replaceSetUp(Set<Symbol> lost, Cause cause) {
    MethodSymbol standIn = addStub(site.name("lenient$setUp$" + type.name), cause);
    framework.annotate(standIn, framework.setUp(), site);
    new LostCode(site, type.sym).recordUncalled(standIn, lost, cause);
    // A runner may refuse a method of the wrong shape, and all other tests with it.
    lost.forEach(
        method -> AnnotationEraser.keep(method, each -> meaningOf(each) != Meaning.SET_UP));
    if (framework == TestFramework.JUPITER) {
      framework.shareInstance(type.sym, site);
    }
  }

  /** The test takes no parameters, for which a runner might find no values. */
  void replace(Symbol method, Cause cause) {
    for (JCMethodDecl tree : Declarations.membersOf(type, JCMethodDecl.class)) {
      if (tree.sym == method) {
        new LostCode(site, type.sym).recordCut(tree, cause);
        new MemberRepair(site, type).disable(tree, cause);
        if (tree.params.isEmpty()) {
          Declarations.remove(tree, method, type);
        }
      }
    }
    List<Attribute.Compound> forTheRunner =
        method.getRawAttributes().stream().flatMap(TestStubs::asFarAsItChooses).toList();
    if (framework == TestFramework.TESTNG && !TestClasses.has(method, Meaning.TEST)) {
      site.ledger()
          .record(
              type.sym,
              ErrorMark.of(ErrorMark.Role.LACKS_TAG, cause.error(), method.name.toString()));
    }
    AnnotationEraser.keep(method, each -> meaningOf(each) != Meaning.TEST);

    MethodSymbol stub = addStub(method.name, cause);
    stub.appendAttributes(com.sun.tools.javac.util.List.from(forTheRunner));
    framework.annotate(stub, "Test", site);
  }

  /** What decides whether and when a test runs. TestNG has that in its one annotation. */
  private static Stream<Attribute.Compound> asFarAsItChooses(Attribute.Compound annotation) {
    if (annotation.type.tsym.flatName().contentEquals("org.testng.annotations.Test")) {
      return Stream.of(
          new Attribute.Compound(
              annotation.type,
              annotation.values.stream()
                  .filter(pair -> pair.fst.name.toString().matches("groups|enabled|priority"))
                  .collect(com.sun.tools.javac.util.List.collector())));
    }
    return Stream.of(annotation)
        .filter(
            each ->
                each.type
                    .tsym
                    .name
                    .toString()
                    .matches("Disabled.*|Enabled.*|Ignore|Tags?|Category|Order"));
  }

  private @Nullable Symbol withoutParameters(Name name) {
    return type.sym
        .members()
        .findFirst(
            name, each -> each instanceof MethodSymbol && each.type.getParameterTypes().isEmpty());
  }

  private MethodSymbol addStub(Name wanted, Cause cause) {
    Name name = wanted;
    while (withoutParameters(name) != null
        || Stubs.inherited(type.sym, name, site.types())
            .anyMatch(each -> (each.flags() & (Flags.FINAL | Flags.STATIC)) != 0)) {
      name = site.name(name + TestName.STAND_IN);
    }
    Symtab symbols = site.symbols();
    MethodSymbol stub =
        new MethodSymbol(
            Flags.PUBLIC | (type.sym.isInterface() ? Flags.DEFAULT : 0),
            name,
            new MethodType(
                com.sun.tools.javac.util.List.nil(),
                symbols.voidType,
                com.sun.tools.javac.util.List.nil(),
                symbols.methodClass),
            type.sym);
    type.sym.members().enter(stub);
    site.lose(stub, Loss.DECLARATION, cause);
    site.emitter().addMethod(stub, type, cause);
    return stub;
  }
}
