package dev.lenient.internal.host.javac.defer.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.access.Reparser;
import dev.lenient.internal.core.syntax.Conflict;
import dev.lenient.internal.core.syntax.Damage;
import dev.lenient.internal.core.syntax.Header;
import dev.lenient.internal.core.syntax.SyntaxMender;
import dev.lenient.internal.host.javac.defer.declare.TestClasses;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.log.GeneratedSources;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Takes a source's syntax errors, and gives it the tree of its mended text before anyone looks. */
public final class SyntaxRepair implements Stage {
  private static final String CONFLICT =
      "unresolved merge conflict; what either side declares or changes throws";

  /** What is left to account for once a source has its symbols. */
  private record Mended(
      List<Damage<JCDiagnostic>> damage, List<Header> headers, List<Header> misplaced) {}

  private final Context context;
  private final LogWriter log;
  private final Ledger ledger;
  private final GeneratedSources generated;
  private final List<JCDiagnostic> taken = new ArrayList<>();
  private final Map<JCCompilationUnit, Mended> mended = new HashMap<>();
  private @Nullable JavaFileObject parsing;
  private @Nullable Runnable restoreText;

  public SyntaxRepair(Context context, LogWriter log, Ledger ledger, GeneratedSources generated) {
    this.generated = generated;
    this.context = context;
    this.log = log;
    this.ledger = ledger;
  }

  @Override
  public void parsing(JavaFileObject file) {
    parsing = file;
    Reparser.dropNeedlessComments(context);
    try {
      // javac has read the text already, and would run out of stack on it.
      if (file.getCharContent(true) instanceof CharBuffer text
          && SyntaxMender.isHopeless(text)
          && !file.isNameCompatible("module-info", JavaFileObject.Kind.SOURCE)
          && Reparser.fits(context)) {
        int end = text.limit();
        text.limit(0);
        restoreText = () -> text.limit(end);
      }
    } catch (IOException | RuntimeException e) {
      // A source that can be read only once goes to the parser as it is.
    }
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    return parsing != null
        && diagnostic.getType() == DiagnosticType.ERROR
        && parsing.equals(diagnostic.getSource())
        && !parsing.isNameCompatible("module-info", JavaFileObject.Kind.SOURCE)
        && Reparser.fits(context)
        && taken.add(diagnostic);
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    parsing = null;
    if (restoreText != null) {
      restoreText.run();
      restoreText = null;
    } else if (taken.isEmpty()
        && !((mayParseByAccident(unit.defs)
                || misnamedTestOf(unit, unit.sourcefile) != null
                || MendingParser.strayMemberOf(unit) != null)
            && Reparser.fits(context))) {
      return;
    }
    try {
      String text = unit.sourcefile.getCharContent(true).toString();
      if (mend(unit, text)) {
        taken.clear();
      }
    } catch (IOException e) {
      // A source that can be read only once keeps its errors.
    }
    taken.forEach(ledger.errors()::giveBack);
    taken.clear();
  }

  /**
   * These pass javac's parser: a class that is pasted twice, lone modifiers and a dotted component.
   */
  private static boolean mayParseByAccident(List<JCTree> declarations) {
    Name first = null;
    for (JCTree tree : declarations) {
      JCModifiers modifiers = TreeInfo.getModifiers(tree);
      if (MendingParser.isQualified(tree)
          || (modifiers != null && Long.bitCount(modifiers.flags & Flags.AccessFlags) > 1)) {
        return true;
      } else if (tree instanceof JCClassDecl type) {
        if (type.name == first || mayParseByAccident(type.defs)) {
          return true;
        }
        first = first == null ? type.name : first;
      }
    }
    return false;
  }

  private boolean mend(JCCompilationUnit unit, String text) {
    MendingParser parser = new MendingParser(context, unit, text, taken);
    List<Conflict> hunks = Conflict.in(text);
    String ours = Conflict.keeping(Conflict::ours, hunks, text);
    List<Damage<JCDiagnostic>> damage =
        new ArrayList<>(new SyntaxMender<>(ours, parser).mend(hunks.isEmpty() ? taken.size() : 0));
    List<Header> headers = new ArrayList<>(Header.ofPossibleTests(ours));
    if (!hunks.isEmpty()) {
      String theirs = Conflict.keeping(Conflict::theirs, hunks, text);
      List<Header> rivals = new ArrayList<>(Header.ofPossibleTests(theirs));
      // Both sides may declare a test, each at a place of its own.
      for (Header own : headers) {
        if (!rivals.remove(own)) {
          rivals.stream()
              .filter(each -> !headers.contains(each) && each.isLike(own))
              .findFirst()
              .ifPresent(rivals::remove);
        }
      }
      headers.addAll(rivals);
      damage.addAll(damageOf(hunks, ours, theirs, parser));
    }
    for (Damage<JCDiagnostic> each : List.copyOf(damage)) {
      if (each.harm() == Damage.Harm.OPEN_COMMENT) {
        damage.addAll(new OpenComment(each, parser.mendedTree()).damage());
      }
    }
    JCClassDecl misnamed = misnamedTestOf(parser.mendedTree(), unit.sourcefile);
    if (misnamed != null && headers.stream().anyMatch(Header::isMethod)) {
      String message =
          "class " + misnamed.name + " lacks the name of its file, so a runner may miss its tests";
      damage.add(new Damage<>(Damage.Harm.LOST_FILE, 0, "", parser.error(message, misnamed.pos)));
    }
    if (damage.isEmpty()) {
      return false;
    }
    if (new LostFile(context, log, unit).hasLostItsName(ours, parser.mendedTree())
        || isHalfGenerated(unit)) {

      damage.add(new Damage<>(Damage.Harm.LOST_FILE, 0, "", damage.get(0).error()));
    }
    damage.forEach(each -> ledger.errors().report(each.error()));
    ledger.reshapeProgram(ledger.errors().causeOf(damage.get(0).error()), unit);
    Placeholders placeholders = new Placeholders(context, unit, ledger, parser);
    Damage<JCDiagnostic> loss =
        damage.stream()
            .filter(each -> each.harm() == Damage.Harm.LOST_FILE)
            .findFirst()
            .orElse(null);
    if (loss == null) {
      placeholders.insert(damage);
    } else {
      List<String> standIn = new LostFile(context, log, unit).standIn(ours);
      placeholders.replaceAll(standIn);
      damage = List.of(new Damage<>(loss.harm(), standIn.size() - 1, "", loss.error()));
    }
    Reparser.remapLints(context, unit);
    mended.put(
        unit,
        new Mended(damage, headers, loss == null ? Header.ofMisplacedMethods(ours) : List.of()));
    return true;
  }

  private static @Nullable JCClassDecl misnamedTestOf(JCCompilationUnit unit, JavaFileObject file) {
    for (JCTree tree : unit.defs) {
      if (tree instanceof JCClassDecl type
          && (type.mods.flags & Flags.PUBLIC) != 0
          && !file.isNameCompatible(type.name.toString(), JavaFileObject.Kind.SOURCE)) {
        return TestClasses.isHiddenByItsName(type, file) ? type : null;
      }
    }
    return null;
  }

  /** A processor that has crashed may have had any members left to write. */
  private boolean isHalfGenerated(JCCompilationUnit unit) {
    return generated.contains(unit.sourcefile)
        && taken.stream().anyMatch(error -> JavacErrors.keyOf(error).equals("premature.eof"));
  }

  private static List<Damage<JCDiagnostic>> damageOf(
      List<Conflict> hunks, String ours, String theirs, MendingParser parser) {
    JCCompilationUnit theirTree =
        parser.parseAside(SyntaxMender.isHopeless(CharBuffer.wrap(theirs)) ? "" : theirs);
    List<Conflict.Code> ourCode = Conflict.codeOf(hunks, ours);
    List<Conflict.Code> theirCode = Conflict.codeOf(hunks, theirs);
    List<Damage<JCDiagnostic>> damage = new ArrayList<>();
    for (int i = 0; i < hunks.size(); i++) {
      damage.addAll(
          new ConflictDamage(
                  hunks.get(i),
                  new ConflictDamage.Version(parser.mendedTree(), ourCode.get(i)),
                  new ConflictDamage.Version(theirTree, theirCode.get(i)),
                  parser.error(CONFLICT, hunks.get(i).start()))
              .find());
    }
    return damage;
  }

  /** Records the defects that a source's damage leaves. Call it once the source has its symbols. */
  public void accountFor(RepairSite site) {
    Mended source = mended.remove(site.unit());
    if (source != null) {
      new LostDeclarations(site).account(source.damage());
      new SpeltNames(site, source.damage()).account();
      LostHeaders lost = new LostHeaders(site, source.damage());
      lost.accountForMethods(source.misplaced());
      lost.accountForAnnotations(source.headers());
    }
  }
}
