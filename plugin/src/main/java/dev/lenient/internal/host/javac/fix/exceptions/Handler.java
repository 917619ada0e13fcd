package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeUnion;
import dev.lenient.internal.compiler.tree.ParsedSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A catch clause, and what has turned out to reach it. */
public final class Handler {
  final List<Site> sites = new ArrayList<>();
  final List<Type> arriving = new ArrayList<>();
  final Set<JCExpression> kept = new HashSet<>();
  final List<JCExpression> unannounced = new ArrayList<>();
  private final JCCatch clause;
  private final JCTry statement;
  private final Body body;
  private final @Nullable Handler enclosing;

  Handler(JCCatch clause, JCTry statement, Body body, @Nullable Handler enclosing) {
    this.clause = clause;
    this.statement = statement;
    this.body = body;
    this.enclosing = enclosing;
  }

  public JCCatch clause() {
    return clause;
  }

  public JCTry statement() {
    return statement;
  }

  public Body body() {
    return body;
  }

  public List<JCExpression> alternatives() {
    JCExpression type = clause.param.vartype;
    return type instanceof JCTypeUnion union ? union.alternatives : List.of(type);
  }

  /** The alternatives that strict Java allows once every throws is in place, or that may run. */
  public List<JCExpression> staying() {
    return alternatives().stream().filter(kept::contains).toList();
  }

  /** Those of them that strict Java allows only if the try block says that it throws them. */
  public List<JCExpression> unannounced() {
    return unannounced;
  }

  public boolean losesAType() {
    return kept.size() < alternatives().size();
  }

  /** False for one that a processor added, or that stands in a generated source. */
  public boolean isWritten() {
    ParsedSource source = body.place().editor().source();
    return body.form() != Body.Form.GENERATED
        && source.end(clause) > 0
        && source.text().startsWith("catch", source.start(clause));
  }

  /** False if the statement itself stands in a catch that goes. */
  public boolean isInLiveCode() {
    return body.isLive() && (enclosing == null || enclosing.stays());
  }

  boolean stays() {
    return !kept.isEmpty() && isInLiveCode();
  }
}
