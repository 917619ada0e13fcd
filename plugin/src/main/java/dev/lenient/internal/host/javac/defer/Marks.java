package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;

/** Annotations that reach the class file, and that need no class: reflection does not see them. */
final class Marks {
  private Marks() {}

  static void add(Symbol symbol, String name, Symtab symbols) {
    Name.Table table = symbol.name.table;
    int dot = name.lastIndexOf('.');
    PackageSymbol home =
        new PackageSymbol(table.fromString(name.substring(0, dot)), symbols.rootPackage);
    home.modle = symbol.packge().modle;
    long flags = Flags.PUBLIC | Flags.ABSTRACT | Flags.INTERFACE | Flags.ANNOTATION;
    ClassSymbol mark = new ClassSymbol(flags, table.fromString(name.substring(dot + 1)), home);
    mark.members_field = Scope.WriteableScope.create(mark);
    ClassType type = (ClassType) mark.type;
    type.supertype_field = symbols.objectType;
    type.interfaces_field = List.of(symbols.annotationType);
    symbol.appendAttributes(List.of(new Attribute.Compound(type, List.nil())));
  }
}
