package dev.lenient.internal.host.javac.defer.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.syntax.Damage;
import dev.lenient.internal.core.syntax.Header;
import dev.lenient.internal.host.javac.defer.declare.AnnotationRepair;
import dev.lenient.internal.host.javac.defer.declare.Stubs;
import dev.lenient.internal.host.javac.defer.declare.TestAnnotations;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records the methods and annotations that a source's text has and its mended tree lacks. It goes
 * by the text, so that each is found however it was lost: with its header, a brace, a conflict or
 * its file.
 */
final class LostHeaders {
  private final RepairSite site;
  private final List<Damage<JCDiagnostic>> damage;
  private final Map<Integer, JCTree> survivors = new HashMap<>();
  private final Set<Integer> annotations = new HashSet<>();

  LostHeaders(RepairSite site, List<Damage<JCDiagnostic>> damage) {
    this.site = site;
    this.damage = damage;
    for (JCTree tree : TreeWalk.collect(site.unit(), JCTree.class)) {
      if (tree instanceof JCMethodDecl || tree instanceof JCVariableDecl) {
        survivors.put(tree.pos, tree);
      } else if (tree instanceof JCAnnotation) {
        annotations.add(tree.pos);
      }
    }
  }

  void accountForMethods(Collection<Header> headers) {
    for (Header header : headers) {
      JCClassDecl owner = survivors.containsKey(header.offset()) ? null : ownerOf(header);
      if (owner != null && !new SpeltNames(site, damage).isLostAlready(header.name(), owner)) {
        new LostDeclarations(site).loseMethod(header.name(), owner, causeAt(header.offset()));
      }
    }
  }

  /** The class around it, or else the nearest above it. */
  private @Nullable JCClassDecl ownerOf(Header header) {
    Stream<JCTree> above =
        site.unit().defs.reverse().stream().filter(tree -> tree.pos < header.offset());
    return Declarations.firstClassAmong(
        Stream.of(
                Declarations.at(header.offset(), site.unit()).stream(),
                above,
                site.unit().defs.stream())
            .flatMap(trees -> trees));
  }

  void accountForAnnotations(Collection<Header> headers) {
    for (Header header : headers) {
      JCClassDecl owner = ownerOf(header);
      if (owner == null) {
        return;
      }
      JCTree survivor =
          !header.isMethod() && owner.name.contentEquals(header.name())
              ? owner
              : survivors.getOrDefault(header.offset(), methodBegunBy(header));
      if (survivor == null
          && header.annotations().containsValue("Override")
          && !header.words().get(header.words().size() - 1).equals("void")
          && Declarations.at(header.offset(), site.unit()).peek() == owner) {
        new Stubs(site, owner).addForLostOverride(header.name(), causeAt(header.offset()));
      }
      Symbol symbol = survivor != null ? TreeInfo.symbolFor(survivor) : standInFor(header, owner);
      header
          .annotations()
          .forEach(
              (offset, name) -> {
                if (symbol != null && (survivor == null || !annotations.contains(offset))) {
                  new AnnotationRepair(site)
                      .lose(
                          symbol,
                          site.name(name.isEmpty() ? TestAnnotations.UNNAMED : name),
                          causeAt(header.offset()));
                }
              });
    }
  }

  /** An annotation that begins a body has changed places with the header. */
  private @Nullable JCTree methodBegunBy(Header header) {
    int sign = header.annotations().keySet().stream().findFirst().orElse(-1);
    return Declarations.at(sign, site.unit()).peek() instanceof JCMethodDecl method
            && method.body != null
            && method.body.pos < sign
            && site.text().substring(method.body.pos + 1, sign).isBlank()
        ? method
        : null;
  }

  /** A symbol that is in no scope, and only says what was lost. */
  private Symbol standInFor(Header header, JCClassDecl owner) {
    long flags =
        (header.words().contains("static") ? Flags.STATIC : 0)
            | (header.words().contains("private") ? Flags.PRIVATE : Flags.PUBLIC);
    Symtab symbols = site.symbols();
    Name name = site.name(header.name());
    if (!header.isMethod()) {
      return new VarSymbol(flags, name, symbols.objectType, owner.sym);
    }
    boolean hasNoType =
        header.words().stream()
                .filter(word -> !word.matches("public|protected|private|static"))
                .count()
            == 1;
    Type result =
        hasNoType || header.words().contains("void") ? symbols.voidType : symbols.objectType;
    com.sun.tools.javac.util.List<Type> none = com.sun.tools.javac.util.List.nil();
    MethodSymbol method =
        new MethodSymbol(
            flags, name, new MethodType(none, result, none, symbols.methodClass), owner.sym);
    if (header.annotations().isEmpty()) {
      site.lose(method, Loss.DECLARATION, causeAt(header.offset()));
    } else {
      // Whoever searches the methods for its annotation finds none to ask.
      site.ledger()
          .record(
              owner.sym,
              ErrorMark.of(
                  ErrorMark.Role.LACKS_HEADER, causeAt(header.offset()).error(), header.name()));
    }
    return method;
  }

  /** Damage begins no later than what it takes; in a conflict, the warning does. */
  private Cause causeAt(int offset) {
    Damage<JCDiagnostic> last =
        damage.stream()
            .filter(each -> startOf(each) <= offset)
            .max(Comparator.comparingInt(LostHeaders::startOf))
            .orElse(damage.get(0));
    return site.errors().causeOf(last.error());
  }

  private static int startOf(Damage<JCDiagnostic> each) {
    return each.offset() < 0 ? (int) each.error().getPosition() : each.offset();
  }
}
