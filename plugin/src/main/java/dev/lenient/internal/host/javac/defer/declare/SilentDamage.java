package dev.lenient.internal.host.javac.defer.declare;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.ErrorMark.Role;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.declare.TestAnnotations.Meaning;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Lookalikes;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Subject;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says of each defect who could notice it without reaching a throw. */
public final class SilentDamage {
  private static final Pattern ACCESSOR = Pattern.compile("(get|is|set)[A-Z].*");

  /** All that these do is fill a variable, and reading that throws. */
  private static final Pattern PLAIN_INJECTION =
      Pattern.compile(
          "Inject|Autowired|Resource|EJB|Value|Qualifier|Named|Lazy|Deprecated|Nullable|NonNull|Persistence(Context|Unit)");

  private static final Pattern HARMLESS_HOME =
      Pattern.compile(
          "(javax?|jdk|lombok|edu\\.umd|com\\.google|org\\.(junit|testng|jetbrains|assertj))\\..*");

  private static final List<String> LOMBOKS =
      List.of(
          """
          Data Value Getter Setter ToString EqualsAndHashCode Builder SuperBuilder NoArgsConstructor
          AllArgsConstructor RequiredArgsConstructor NonNull With Singular Default Exclude Include Locked
          Synchronized Cleanup Accessors Delegate Jacksonized FieldDefaults UtilityClass"""
              .split("\\s", -1));

  private final Context context;
  private final Ledger ledger;
  private final Lookalikes lookalikes;
  private final boolean hasLombok;
  private final boolean hasGenerators;

  /** Takes the classes of the annotation processors. */
  public SilentDamage(
      Context context, Ledger ledger, JCCompilationUnit unit, List<String> processors) {
    // Lombok itself may be what is missing.
    this.hasLombok =
        processors.stream().anyMatch(each -> each.startsWith("lombok."))
            || ledger.errors().within(unit, new Extent(0, Integer.MAX_VALUE)).stream()
                .anyMatch(cause -> cause.error().message().contains("package lombok"));
    this.hasGenerators = processors.stream().anyMatch(each -> !each.startsWith("lombok."));
    this.context = context;
    this.ledger = ledger;
    this.lookalikes = new Lookalikes(context, unit);
  }

  /** Call it once the top-level class has had its last repair. */
  public void record(JCClassDecl root) {
    for (JCClassDecl type : TreeWalk.collect(root, JCClassDecl.class)) {
      List<Defect> defects = type.sym == null ? List.of() : ledger.defects().within(type.sym);
      Map<Symbol, JCTree> trees = new HashMap<>();
      for (JCTree member : defects.isEmpty() ? List.<JCTree>of() : type.defs) {
        trees.put(TreeInfo.symbolFor(member), member);
      }
      defects.forEach(defect -> new Judgement(type, defect, trees).record());
      if (type.sym != null && (type.sym.flags() & Flags.ABSTRACT) == 0 && concernsHeirs(ledger)) {
        recordLostTests(type.sym);
      }
    }
  }

  /** Whether a sound class may inherit a loss. */
  public static boolean concernsHeirs(Ledger ledger) {
    return ledger.defects().mayHave(Loss.TEST) || ledger.defects().mayHave(Loss.SET_UP);
  }

  /** Its own, and those that it inherits. */
  private void recordLostTests(ClassSymbol type) {
    Defect setUp = ledger.defects().inherited(type.type, Loss.SET_UP);
    if (setUp != null) {
      ledger.record(type, ErrorMark.of(Role.BLOCKS_TESTS, setUp.cause().error()));
    }
    for (Type each : Types.instance(context).closure(type.type)) {
      for (Defect defect :
          each.tsym instanceof ClassSymbol owner
              ? ledger.defects().within(owner)
              : List.<Defect>of()) {
        if (defect.loss() == Loss.TEST) {
          ledger.record(
              type,
              ErrorMark.of(
                  Role.LOSES_TEST,
                  defect.cause().error(),
                  nameOf(defect, requireNonNull(defect.symbol()))));
        }
      }
    }
  }

  private static String nameOf(Defect defect, Symbol otherwise) {
    return (defect.subject() instanceof Subject.Named named ? named.name() : otherwise.name)
        .toString();
  }

  private final class Judgement {
    private final JCClassDecl type;
    private final Defect defect;
    private final Symbol symbol;
    private final Symbol member;
    private final @Nullable JCTree tree;

    Judgement(JCClassDecl type, Defect defect, Map<Symbol, JCTree> trees) {
      this.type = type;
      this.defect = defect;
      this.symbol = requireNonNull(defect.symbol());
      this.member =
          symbol != type.sym && symbol.owner instanceof MethodSymbol method ? method : symbol;
      this.tree = trees.get(member);
    }

    void record() {
      String name = nameOf(defect, member);
      mark(Role.HOLDS);
      if (ledger.defects().find(member, Loss.TEST) != null) {
        markMemberIf(
            defect.loss() == Loss.ANNOTATION && TestAnnotations.ofLost(name) == Meaning.UNKNOWN,
            Role.MAY_BE_NO_TEST);
        return;
      }
      switch (defect.loss()) {
        case ANNOTATION -> recordAnnotation(name);
        case VALUE -> {
          markMember(symbol.isStatic() ? Role.SKIPS_STATIC_INITIALIZER : Role.SKIPS_INITIALIZER);
          markMemberIf(tree != null && isSpokenFor(tree), Role.MISLEADS);
        }
        case DECLARATION, PARAMETERS -> recordDeclaration();
        case INTERFACE -> {
          boolean isSlip = ledger.defects().find(symbol, Loss.UNWRITTEN_INTERFACE) == null;
          mark(isSlip ? Role.LACKS_INTERFACE : Role.STANDS_IN);
          markMemberIf(isSlip && mayBeScannedFor(), Role.MISLEADS);
          // The interface of a test class is there to bring set-up.
          markMemberIf(!isSlip && TestClasses.hasTests(type), Role.MAY_FAIL_USERS);
        }
        case SUPERCLASS ->
            markMemberIf(mayBeScannedFor() && lookalikes.mayBeSlip(defect.cause()), Role.MISLEADS);
        case THROWS -> {
          markMember(Role.LACKS_THROWS);
          markMemberIf(isReadByLibraries() && lookalikes.mayBeSlip(defect.cause()), Role.MISLEADS);
        }
        case NAME -> {
          markMember(Role.LACKS_HEADER);
          markMemberIf(tree != null && isSpokenFor(tree), Role.MISLEADS);
          if (ACCESSOR.matcher(name).matches()) {
            mark(Role.LACKS_ACCESSOR);
          }
        }
        case MEMBER -> mark(Role.LACKS_FIELD);
        case METHOD ->
            mark(ACCESSOR.matcher(name).matches() ? Role.LACKS_ACCESSOR : Role.STANDS_IN);
        case GENERATED_CODE -> markGeneration();
        case SET_UP -> mark(Role.BLOCKS_TESTS);
        default -> {}
      }
    }

    private void recordDeclaration() {
      if (member == type.sym) {
        mark(Role.RESHAPES);
        return;
      }
      markMember(Role.STANDS_IN);
      if (tree != null && Injection.OFFERS.wasOn(tree) && !Injection.OFFERS.isOn(member)) {
        mark(Injection.PREVAILS.wasOn(tree) ? Role.LOSES_EFFECTS : Role.LACKS_BEAN);
      }
      if (tree != null && Injection.ASKS.wasOn(tree) && lookalikes.mayBeSlip(defect.cause())) {
        // The container would have made an object that exists, and that may have had effects.
        mark(Role.MAY_FAIL_USERS);
      }
      if (member instanceof MethodSymbol
          && (member.flags() & Flags.VARARGS) != 0
          && ACCESSOR.matcher(member.name).matches()) {
        mark(Role.LACKS_ACCESSOR);
      }
      markMemberIf(
          defect.loss() == Loss.DECLARATION
              && isReadByLibraries()
              && lookalikes.mayBeSlip(defect.cause()),
          Role.MISLEADS);
    }

    /** A library may implement an abstract method by its signature alone. */
    private boolean isReadByLibraries() {
      return (member.flags() & Flags.ABSTRACT) != 0 || (tree != null && isSpokenFor(tree));
    }

    private void recordAnnotation(String name) {

      Meaning meaning = TestAnnotations.ofLost(name);
      JCDiagnostic error = defect.cause().diagnostic();
      if (error != null && error.getCode().endsWith(".annotation.type.not.applicable")) {
        // Its own declaration may be gone from below it.
        mark(Role.MAY_BE_RESHAPED);
      }
      boolean isLomboks =
          hasLombok
              && LOMBOKS.stream()
                  .anyMatch(
                      each -> Spelling.isSlip(name, each) || TestAnnotations.begins(name, each));
      if (isLomboks) {
        mark(Role.LOSES_EFFECTS);
      }
      markMemberIf(meaning == Meaning.TAG && TestClasses.isTestsOwn(type.sym), Role.LACKS_TAG);
      if (((meaning == Meaning.NOTHING || meaning == Meaning.TAG) && !mayBeANamesake(name))
          || (meaning == Meaning.NULLNESS && isRunByARunner())) {
        return;
      }
      boolean isLocal = member != symbol && (symbol.flags() & Flags.PARAMETER) == 0;
      markMemberIf(!isLocal && !(isLomboks && member == type.sym), Role.MISLEADS);
      if (type.sym.isRecord() && member instanceof VarSymbol) {
        mark(Role.MISLEADS, "<init>");
      }
      if (!isLocal && hasGenerators) {
        markGeneration();
      }
    }

    /** The project or a library may have its own annotation with the name of a harmless one. */
    private boolean mayBeANamesake(String name) {
      Set<String> meant = lookalikes.meantBy(name);
      boolean mayBeHarmless = meant.removeIf(HARMLESS_HOME.asMatchPredicate());
      return !meant.isEmpty() && !(mayBeHarmless && isRunByARunner());
    }

    /** A class within or beside the tests may be mere data, which a validator reads. */
    private boolean isRunByARunner() {
      return TestClasses.spellsTests(type)
          || (type.sym.owner.kind == Kinds.Kind.PCK && TestClasses.isNamedForTests(type));
    }

    /** Whether it was written with an annotation that a framework may act on. */
    private boolean isSpokenFor(JCTree declaration) {
      Stream<JCVariableDecl> parameters =
          declaration instanceof JCMethodDecl method ? method.params.stream() : Stream.of();
      return Stream.concat(Stream.of(declaration), parameters)
          .flatMap(each -> Declarations.annotationsOf(each).stream())
          .map(annotation -> annotation.annotationType.type)
          .anyMatch(
              each ->
                  each != null
                      && Types.instance(context).getRetention(each.tsym)
                          == Attribute.RetentionPolicy.RUNTIME
                      && !PLAIN_INJECTION.matcher(each.tsym.name).matches());
    }

    /** A scanner looks at the supertypes only of an interface, or of a class with an annotation. */
    private boolean mayBeScannedFor() {
      return type.sym.isInterface() || isSpokenFor(type);
    }

    /** What is generated for a class serves its interfaces, or those that its annotations name. */
    private void markGeneration() {
      Stream<Type> interfaces =
          Types.instance(context).closure(type.sym.type).stream()
              .filter(each -> each.isInterface() && each.tsym != type.sym);
      mark(
          Role.STOPS_GENERATION,
          Stream.concat(interfaces, Declarations.classesNamedOn(type.sym))
              .map(each -> StateFields.nameOf(each.tsym))
              .distinct()
              .toArray(String[]::new));
    }

    private void markMemberIf(boolean condition, Role role) {
      if (condition) {
        markMember(role);
      }
    }

    private void markMember(Role role) {
      mark(role, member == type.sym ? new String[0] : new String[] {member.name.toString()});
    }

    private void mark(Role role, String... subjects) {
      ledger.record(type.sym, ErrorMark.of(role, defect.cause().error(), subjects));
    }
  }
}
