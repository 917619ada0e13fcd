package dev.lenient.internal.host.javac.fix;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.fix.exceptions.Exceptions;
import dev.lenient.internal.host.javac.fix.source.Patch;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What every repair works with. */
final class RepairContext {
  final Patch patch;
  final Types types;
  final Symtab symbols;
  final Exceptions exceptions;
  final Helpers helpers;
  private final Names names;
  private final Map<SourceEditor, TypeNames> typeNames = new LinkedHashMap<>();

  RepairContext(Context context, Patch patch) {
    this.patch = patch;
    this.types = Types.instance(context);
    this.symbols = Symtab.instance(context);
    this.names = Names.instance(context);
    this.exceptions = new Exceptions(context);
    this.helpers = new Helpers(context, this);
  }

  String name(Type type, SourceEditor editor, ClassSymbol user) {
    return typeNames(editor).of(type, user);
  }

  String name(Class<?> jdkClass, SourceEditor editor) {
    return typeNames(editor).of(jdkClass.getName(), names);
  }

  /** The wanted name, with a number if a variable in the tree has it already. */
  static String freeName(String wanted, JCTree scope) {
    Set<String> taken = new HashSet<>();
    TreeWalk.collect(scope, JCVariableDecl.class)
        .forEach(variable -> taken.add(variable.name.toString()));
    TreeWalk.collect(scope, JCIdent.class).forEach(use -> taken.add(use.name.toString()));
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  void addImport(String qualified, SourceEditor editor) {
    typeNames(editor).addImport(qualified);
  }

  void writeHelpersAndImports() {
    helpers.write();
    typeNames.values().forEach(TypeNames::writeImports);
  }

  private TypeNames typeNames(SourceEditor editor) {
    return typeNames.computeIfAbsent(editor, key -> new TypeNames(key, types));
  }
}
