package dev.lenient.internal.core.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The start of a declaration as the text has it, whether or not it can be parsed.
 *
 * @param offset that of its name
 * @param words the modifiers and the type before the name
 * @param annotations the simple name of each, by the offset of its sign
 */
public record Header(
    int offset,
    String name,
    List<String> words,
    Map<Integer, String> annotations,
    boolean isMethod) {
  private static final Pattern OPEN_BEFORE_ANNOTATION = Pattern.compile("/\\* *@");
  private static final Pattern CLASS_NAME = Pattern.compile("[A-Z]\\w*[a-z]\\w*");

  /**
   * Those with an annotation, and the methods that JUnit 3 or TestNG may take for tests without
   * one.
   */
  public static List<Header> ofPossibleTests(String text) {
    Draft whole = new Draft(text);
    for (int i = 0; i < whole.size(); i++) {
      if (OPEN_BEFORE_ANNOTATION.matcher(whole.at(i).text()).lookingAt()) {
        whole.wipe(whole.startOf(i), whole.startOf(i) + 2);
      }
    }
    Draft draft = whole.text().equals(text) ? whole : new Draft(whole.text());
    List<Header> found = new ArrayList<>();
    boolean usesTestNg = text.contains("org.testng");
    for (int i = 0; i < draft.size(); i++) {
      boolean isPlainTest =
          usesTestNg
              ? draft.at(i).is("void", "public")
              : (draft.at(i).is("void") && draft.at(i + 1).text().startsWith("test"))
                  || lacksItsVoid(draft, i);
      if (isPlainTest
          || lacksItsSign(draft, i)
          || (draft.at(i).is("@")
              && !draft.at(i + 1).is("interface")
              && (!draft.at(i - 1).is("(", ",", "<", "=")
                  || (draft.at(i).first() && draft.declaresAt(i, false))))) {
        i = read(draft, i, found) - 1;
      }
    }
    return found;
  }

  /** The methods that stand within code or outside any class, if the braces are as they seem. */
  public static List<Header> ofMisplacedMethods(String text) {
    Draft draft = new Draft(text);
    List<Header> found = new ArrayList<>();
    // To find the body around a token takes a walk back, so each is looked at only once.
    Map<Integer, Boolean> isAstray = new HashMap<>();
    Deque<Integer> braces = new ArrayDeque<>();
    for (int i = 0; i < draft.size(); i++) {
      int index = i;
      if (draft.at(i - 1).is(";", "{", "}")
          && draft.declaresAt(i, false)
          && (braces.isEmpty()
              || isAstray.computeIfAbsent(
                  braces.peek(), brace -> BracedBody.around(draft, index).isCode()))) {
        read(draft, i, found);
      }
      if (draft.at(i).is("{")) {
        braces.push(i);
      } else if (draft.at(i).is("}")) {
        braces.poll();
      }
    }
    found.removeIf(header -> !header.isMethod() || header.words().contains("record"));
    return found;
  }

  public boolean isLike(Header other) {
    return name.equals(other.name)
        && Set.copyOf(annotations.values()).equals(Set.copyOf(other.annotations.values()));
  }

  /**
   * Whether the header of a top-level class is gone, or has a keyword for that, or a name in its
   * place.
   */
  public static boolean mayNameASupertype(String text) {
    Draft draft = new Draft(text);
    for (int i = 0; i < draft.size(); i = draft.at(i).is("{") ? draft.closerOf(i) + 1 : i + 1) {
      if (draft.at(i).text().matches("(exten|implem)\\w*")
          || (draft.at(i - 2).is("class")
              && !draft.at(i).first()
              && CLASS_NAME.matcher(draft.at(i).text()).matches())) {
        return true;
      }
    }
    return draft.at(draft.find(0, draft.size(), "{")).indent() > 0;
  }

  /** Whether the header of a top-level class may have had a name. */
  public static boolean standsOutsideBraces(String name, String text) {
    Draft draft = new Draft(text);
    for (int i = 0; i < draft.size(); i = draft.at(i).is("{") ? draft.closerOf(i) + 1 : i + 1) {
      if (draft.at(i).is(name) && !draft.at(i - 1).is(".")) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index of the first token after it. */
  private static int read(Draft draft, int start, List<Header> found) {
    Map<Integer, String> annotations = new TreeMap<>();
    List<Token> words = new ArrayList<>();
    int i = start;
    for (int angles = 0; i < draft.size(); ) {
      Token token = draft.at(i);
      boolean isWord =
          token.isWord() || (draft.at(i - 1).is("void") && token.text().matches("\\d\\w*"));
      boolean isNamed = words.stream().filter(word -> !word.isModifier()).count() > 1;
      HeadlessBody headless = annotations.isEmpty() ? null : HeadlessBody.at(draft, i);
      if (isNamed
          && (token.first()
              || words.get(words.size() - 2).is("class", "interface", "enum", "record"))) {
        break;
      } else if (words.isEmpty()
          && (headless != null
              ? !headless.isOfAClass()
              : (!annotations.isEmpty()
                  && token.is("}")
                  && token.indent() <= draft.at(start).indent()))) {
        String name = headless == null ? "" : headless.header().name();
        List<String> meant = List.of("void", name.isEmpty() ? "unnamed" : name);
        found.add(new Header(token.start() - 1, meant.get(1), meant, annotations, true));
        return i;
      } else if ((token.is("@") && draft.at(i + 1).is("interface"))
          || (token.is(";") && draft.at(i - 1).isModifier())) {
        i++;
      } else if (token.is("@")
          && draft.at(i + 2).is("=", ";")
          && words.stream().anyMatch(word -> !word.isModifier())) {
        // Between a type and a name, the sign is a stray one.
        i++;
      } else if (token.is("@")) {
        i = readAnnotation(draft, i, annotations);
      } else if (words.isEmpty() && lacksItsSign(draft, i)) {
        annotations.put(token.start(), draft.at(lastPartOf(draft, i)).text());
        i = endOfBare(draft, i);
      } else if (isWord
          || token.is(".", "<", ">", "[", "]", "?")
          || (angles > 0 && token.is(","))) {
        angles += token.is("<") ? 1 : token.is(">") ? -1 : 0;
        if (isWord && angles == 0) {
          words.add(token);
        }
        i++;
      } else {
        break;
      }
    }
    if (!words.isEmpty()) {
      Token name = words.get(words.size() - 1);
      List<String> before =
          lacksItsVoid(draft, start)
              ? List.of("void", name.text().replaceFirst("^void", ""))
              : words.stream().map(Token::text).toList();
      boolean isMethod = before.contains("void") || draft.at(i).is("(", ")");
      found.add(
          new Header(
              name.start(),
              isMethod ? methodNameIn(before) : name.text(),
              before,
              annotations,
              isMethod));
    }
    return Math.max(i, start + 1);
  }

  private static boolean lacksItsVoid(Draft draft, int start) {
    return draft.at(start).is("public")
        && draft.at(start + 1).text().matches("(void)?test.*")
        && draft.at(start + 2).is("(");
  }

  /** The name of a test may have been written with spaces, or with a digit first. */
  private static String methodNameIn(List<String> words) {
    String name =
        words.contains("void")
            ? String.join("", words.subList(words.lastIndexOf("void") + 1, words.size()))
            : words.get(words.size() - 1);
    return name.isEmpty() ? "unnamed" : name.replaceFirst("^\\d", "_$0");
  }

  /** Whether it has a line to itself just above a declaration, as only an annotation does. */
  private static boolean lacksItsSign(Draft draft, int index) {
    Token token = draft.at(index);
    if (!token.first()
        || !token.isWord()
        || !CLASS_NAME.matcher(draft.at(lastPartOf(draft, index)).text()).matches()) {
      return false;
    }
    int end = endOfBare(draft, index);
    Token next = draft.at(end);
    return next.first()
        && next.line() == draft.at(end - 1).line() + 1
        && next.indent() == token.indent()
        && (next.is("@", "class", "interface", "enum", "record")
            || next.isModifier()
            || draft.declaresAt(end, true))
        && !BracedBody.around(draft, index).isCode();
  }

  private static int lastPartOf(Draft draft, int name) {
    int last = name;
    while (draft.at(last + 1).is(".") && draft.at(last + 2).isWord()) {
      last += 2;
    }
    return last;
  }

  private static int endOfBare(Draft draft, int start) {
    int name = lastPartOf(draft, start);

    return draft.at(name + 1).is("(") ? draft.closerOf(name + 1) + 1 : name + 1;
  }

  private static int readAnnotation(Draft draft, int sign, Map<Integer, String> annotations) {
    int end = sign + 1;
    String name = "";
    while (draft.namesAnAnnotation(end)) {
      name = draft.at(end).text();
      end += draft.at(end + 1).is(".") ? 2 : 1;
    }
    annotations.put(draft.startOf(sign), name);
    if (draft.at(end).is("(")) {
      // Its parenthesis may never be closed.
      int closer = draft.closerOf(end);
      while (end <= closer
          && end < draft.size()
          && (!draft.at(end).is("void", "class") || draft.at(end - 1).is("."))
          && !(draft.at(end).dedentsTo(draft.at(sign).indent()) && !draft.at(end).is(")", "}"))) {
        end++;
      }
    } else if (draft.at(end).is("=", "{", ")")
        || (draft.at(end - 1).is(".") && draft.at(end).is("class"))) {
      // Its parenthesis is missing.
      while (end < draft.size() && !draft.at(end).first()) {
        end++;
      }
    }
    return afterScraps(draft, sign, end);
  }

  /** What is left of an annotation's line, above a whole declaration, was meant for its values. */
  private static int afterScraps(Draft draft, int sign, int from) {
    int end = from;
    while (end < draft.size() && !draft.at(end).first()) {
      if (draft.at(end).is("@", "void") || draft.at(end).isModifier()) {
        return from;
      }
      boolean hasValues =
          draft.at(end).is("(") && draft.at(draft.closerOf(end)).line() == draft.at(end).line();
      end = hasValues ? draft.closerOf(end) + 1 : end + 1;
    }
    Token next = draft.at(end);
    boolean isAboveOne =
        next.indent() == draft.at(sign).indent()
            && (next.is("@", "class") || next.isModifier() || draft.declaresAt(end, true))
            && (end == from + 1 || !draft.at(end - 1).is("{", "}", ",", ";"));
    return draft.at(sign).first() && isAboveOne ? end : from;
  }
}
