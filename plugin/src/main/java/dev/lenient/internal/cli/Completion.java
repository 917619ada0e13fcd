package dev.lenient.internal.cli;

import dev.lenient.internal.core.settings.Argument;
import dev.lenient.internal.core.settings.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The scripts that complete Lenient's words in a shell. */
final class Completion {
  /** It reads the line itself, since bash splits its list of words at each equals sign. */
  private static final String BASH =
      """
      _lenient() {
        local line=${COMP_LINE:0:COMP_POINT} before word offers each
        word=${line##*[[:space:]]}
        read -ra before <<< "${line%"$word"}"
        COMPREPLY=()
        offers=$(_lenient_offers "${before[@]:1}")
        for each in $offers; do
          if [[ $each == "$word"* ]]; then
            [[ $word == *=* && $COMP_WORDBREAKS == *=* ]] && each=${each#*=}
            COMPREPLY+=("$each")
          fi
        done
        [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *= ]] && compopt -o nospace 2>/dev/null
        return 0
      }
      complete -o default -F _lenient lenient
      """;

  private static final String ZSH =
      """
      _lenient() {
        local -a offers
        offers=($(_lenient_offers "${(@)words[2,CURRENT-1]}"))
        compadd -S '' -- ${(M)offers:#*=}
        compadd -- ${offers:#*=}
        (( compstate[nmatches] )) || { compset -P '*='; _files; }
      }
      compdef _lenient lenient
      """;

  private Completion() {}

  static String scriptFor(List<String> words) throws UsageException {
    if (!words.equals(List.of("bash")) && !words.equals(List.of("zsh"))) {
      throw new UsageException(
          "completion needs a shell: write completion bash, or completion zsh");
    }
    return offers() + (words.contains("bash") ? BASH : ZSH);
  }

  /** A function for both shells. It takes the words so far, and offers nothing after a tool. */
  private static String offers() {
    List<String> commands = Stream.of(Command.values()).map(Command::id).toList();
    StringBuilder text = new StringBuilder("_lenient_offers() {\n  local each\n");
    text.append("  for each in \"$@\"; do\n    case ${each##*/} in ")
        .append(String.join("|", Command.TOOLS).replace("./", ""))
        .append("|*.java) return;; esac\n  done\n  case ${1:-} in\n");
    for (Command command : Command.values()) {
      List<String> words =
          switch (command) {
            case HELP -> commands;
            case COMPLETION -> List.of("bash", "zsh");
            default -> wordsAfter(command);
          };
      text.append(branch(command.id(), words));
    }
    List<String> first = new ArrayList<>(commands);
    first.addAll(List.of("--help", "--version"));
    first.addAll(wordsAfter(Command.BUILD));
    return text + branch("''", first) + branch("*", wordsAfter(Command.BUILD)) + "  esac\n}\n";
  }

  private static List<String> wordsAfter(Command command) {
    List<String> words = new ArrayList<>();
    command.arguments().forEach(argument -> words.addAll(forms(argument.id(), argument.value())));
    command.kinds().forEach(kind -> words.addAll(forms(kind.id(), Argument.ALL.value())));
    if (command == Command.BUILD || command == Command.FIX) {
      words.addAll(Command.TOOLS);
    }
    return words;
  }

  private static List<String> forms(String name, String value) {
    return value.contains("|")
        ? Stream.of(value.split("\\|", -1)).map(choice -> name + "=" + choice).toList()
        : List.of(value.isEmpty() ? name : name + "=");
  }

  private static String branch(String pattern, List<String> words) {
    return "    " + pattern + ") echo '" + String.join(" ", words) + "';;\n";
  }
}
