package dev.lenient.internal.host.javac.fix;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.Releases;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.fix.source.Members;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;

/** The small methods that the patch writes into a top-level class, each once and only if used. */
final class Helpers {
  /** A helper, with the name that it has unless the source uses that for something else. */
  enum Helper {
    RETHROW("rethrow", "(Throwable e) throws E {"),
    UNCHECKED("unchecked", "(Callable<T> code) {"),
    MAY_THROW("mayThrow", "(Class<E> type) throws E {}");

    private final String name;
    private final String signature;

    Helper(String name, String signature) {
      this.name = name;
      this.signature = signature;
    }
  }

  private record Host(SourceEditor editor, JCClassDecl type) {}

  private final RepairContext shared;
  private final boolean privateInInterfaces;
  private final Map<Host, Map<Helper, String>> used = new LinkedHashMap<>();

  Helpers(Context context, RepairContext shared) {
    this.shared = shared;
    this.privateInInterfaces = Releases.allowsPrivateInterfaceMethods(context);
  }

  /** What code in that place writes before the arguments. */
  String call(Helper helper, Body.Place place) {
    Host host =
        place.editor().source().unit().defs.stream()
            .filter(
                tree ->
                    tree instanceof JCClassDecl type
                        && type.sym == place.type().sym.outermostClass())
            .map(tree -> new Host(place.editor(), (JCClassDecl) tree))
            .findFirst()
            .orElseThrow();
    return (fits(host) ? "" : companion(host) + ".") + name(helper, host);
  }

  /** Has a block begin by saying that it throws these. */
  void announce(List<Type> types, JCBlock block, Body.Place place) {
    SourceEditor editor = place.editor();
    ParsedSource source = editor.source();
    int open = source.start(block) + 1;
    for (Type type : types) {
      String call =
          call(Helper.MAY_THROW, place)
              + "("
              + shared.name(type, editor, place.type().sym)
              + ".class);";
      if (source.endsCode(open)) {
        String indent =
            block.stats.isEmpty()
                ? source.indentation(open) + editor.step()
                : source.indentation(source.nextCode(open));
        editor.insert(source.lineEnd(open), "\n" + indent + call);
      } else {
        editor.insert(open, " " + call);
      }
    }
  }

  private String name(Helper helper, Host host) {
    if (fits(host) && isThere(helper, host)) {
      return helper.name;
    }
    if (helper == Helper.UNCHECKED) {
      name(Helper.RETHROW, host);
    }
    return used.computeIfAbsent(host, key -> new EnumMap<>(Helper.class))
        .computeIfAbsent(helper, key -> freeName(helper, host));
  }

  /** From an earlier patch. */
  private static boolean isThere(Helper helper, Host host) {
    ParsedSource source = host.editor().source();
    return host.type().defs.stream()
        .anyMatch(
            member ->
                member instanceof JCMethodDecl method
                    && method.sym.isStatic()
                    && source.text().startsWith(helper.name + helper.signature, method.pos));
  }

  /** A method of the same name in a nested class or a supertype would hide the helper. */
  private String freeName(Helper helper, Host host) {
    Set<String> taken = new HashSet<>();
    for (JCClassDecl type : TreeWalk.collect(host.type(), JCClassDecl.class)) {
      for (Type supertype : shared.types.closure(type.sym.type)) {
        supertype.tsym.members().getSymbols().forEach(member -> taken.add(member.name.toString()));
      }
    }
    TreeWalk.collect(host.type(), JCMethodInvocation.class).stream()
        .filter(call -> call.meth instanceof JCIdent)
        .forEach(call -> taken.add(call.meth.toString()));
    return VariableNames.firstFree(List.of(helper.name, helper.name + "AsIs"), taken);
  }

  /** Where a method would be public or illegal, a class beside this one takes the helpers. */
  private boolean fits(Host host) {
    long flags = host.type().sym.flags();
    return (flags & Flags.ANNOTATION) == 0
        && (privateInInterfaces || (flags & Flags.INTERFACE) == 0);
  }

  private static String companion(Host host) {
    return host.type().name + "Rethrows";
  }

  void write() {
    used.forEach(
        (host, helpers) -> {
          List<String> lines = new ArrayList<>();
          for (Helper helper : helpers.keySet()) {
            lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
            lines.addAll(text(helper, host));
          }
          SourceEditor editor = host.editor();
          if (fits(host)) {
            Members.add(editor, host.type(), lines, true);
          } else {
            String members = editor.layOut(lines, editor.step());
            editor.insert(
                editor.source().end(host.type()),
                "\n\nfinal class " + companion(host) + " {\n" + members + "\n}");
          }
        });
  }

  private List<String> text(Helper helper, Host host) {
    SourceEditor editor = host.editor();
    String name = name(helper, host);
    String access = fits(host) ? "private static " : "static ";
    String generic = access + "<E extends " + shared.name(Throwable.class, editor) + "> ";
    return switch (helper) {
      case RETHROW ->
          List.of(
              "/** Throws a checked exception as it is, from a place that cannot declare it. */",
              "@SuppressWarnings(\"unchecked\")",
              generic
                  + shared.name(RuntimeException.class, editor)
                  + " "
                  + name
                  + "("
                  + shared.name(Throwable.class, editor)
                  + " e) throws E {",
              "\tthrow (E) e;",
              "}");
      case UNCHECKED ->
          List.of(
              access + "<T> T " + name + "(" + shared.name(Callable.class, editor) + "<T> code) {",
              "\ttry {",
              "\t\treturn code.call();",
              "\t} catch (" + shared.name(Exception.class, editor) + " e) {",
              "\t\tthrow " + name(Helper.RETHROW, host) + "(e);",
              "\t}",
              "}");
      case MAY_THROW ->
          List.of(
              "/** Lets a catch name a checked exception that arrives without being declared. */",
              generic
                  + "void "
                  + name
                  + "("
                  + shared.name(Class.class, editor)
                  + "<E> type) throws E {}");
    };
  }
}
