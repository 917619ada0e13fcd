package dev.lenient.internal.host.javac.defer.report;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The methods that code calls on each missing class. A class that lacks one was not meant. */
record WantedMethods(Map<String, Set<Name>> byClass) {
  static WantedMethods of(Context context) {
    if (context.get(WantedMethods.class) == null) {
      context.put(WantedMethods.class, new WantedMethods(new HashMap<>()));
    }
    return context.get(WantedMethods.class);
  }

  void add(String missing, Name method) {
    byClass.computeIfAbsent(missing, any -> new HashSet<>()).add(method);
  }

  int countFor(Name missing) {
    return byClass.getOrDefault(missing.toString(), Set.of()).size();
  }

  boolean fit(Name missing, ClassSymbol candidate, Types types) {
    try {
      return byClass.getOrDefault(missing.toString(), Set.of()).stream()
          .allMatch(
              method ->
                  types.closure(candidate.type).stream()
                      .anyMatch(each -> each.tsym.members().findFirst(method) != null));
    } catch (Symbol.CompletionFailure unreadable) {
      return false;
    }
  }
}
