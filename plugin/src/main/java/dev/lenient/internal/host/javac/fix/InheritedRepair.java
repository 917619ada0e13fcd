package dev.lenient.internal.host.javac.fix;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.fix.exceptions.Inherited;
import dev.lenient.internal.host.javac.fix.source.Members;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Overrides an inherited method that throws more than an interface of the class allows. */
final class InheritedRepair {
  private final RepairContext shared;

  InheritedRepair(RepairContext shared) {
    this.shared = shared;
  }

  void repair(Inherited inherited, List<Type> dropped) {
    Body.Place place = inherited.place();
    String name = inherited.method().name.toString();
    String obstacle = obstacle(inherited);
    if (obstacle != null) {
      shared.patch.leave(place.editor(), place.type().pos, "override-throws", obstacle);
      return;
    }
    Type signature = inherited.signature();
    List<String> parameters = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    VariableNames names = new VariableNames(place.type().mods, place.type().mods);
    for (Type type : signature.getParameterTypes()) {
      arguments.add(names.take("value", "other", "third", "argument"));
      parameters.add(name(type, place) + " " + arguments.get(arguments.size() - 1));
    }
    String list = String.join(", ", parameters);
    String kept =
        names(shared.exceptions.without(signature.getThrownTypes(), dropped), ", ", place);
    boolean isVoid = signature.getReturnType().hasTag(TypeTag.VOID);
    Members.add(
        place.editor(),
        place.type(),
        List.of(
            "@Override",
            "public %s %s(%s)%s {"
                .formatted(
                    isVoid ? "void" : name(signature.getReturnType(), place),
                    name,
                    inherited.method().isVarArgs()
                        ? list.replaceFirst("\\[]( \\w+)$", "...$1")
                        : list,
                    kept.isEmpty() ? "" : " throws " + kept),
            "\ttry {",
            "\t\t%ssuper.%s(%s);"
                .formatted(isVoid ? "" : "return ", name, String.join(", ", arguments)),
            "\t} catch (" + names(dropped, " | ", place) + " e) {",
            "\t\tthrow " + shared.helpers.call(Helpers.Helper.RETHROW, place) + "(e);",
            "\t}",
            "}"),
        true);
    shared.patch.count(Change.RETHROW);
    shared.patch.remark(
        place.editor(),
        place.type().pos,
        "overrides "
            + name
            + " to rethrow "
            + names(dropped, ", ", place)
            + ", which its interface does not allow");
  }

  private @Nullable String obstacle(Inherited inherited) {
    Type signature = inherited.signature();
    boolean writable =
        (inherited.method().flags() & Flags.FINAL) == 0
            && signature.getTypeArguments().isEmpty()
            && signature.getThrownTypes().stream().allMatch(type -> type.hasTag(TypeTag.CLASS));
    return writable
        ? shared.patch.obstacle(inherited.place().editor())
        : "the inherited " + inherited.method().name + " is final or generic";
  }

  private String names(List<Type> types, String separator, Body.Place place) {
    return types.stream().map(type -> name(type, place)).collect(joining(separator));
  }

  private String name(Type type, Body.Place place) {
    return shared.name(type, place.editor(), place.type().sym);
  }
}
