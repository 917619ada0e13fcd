// javac: -Xlint:rawtypes -Werror
// fails: found raw type
public class LintWarningsSurvive {
  java.util.List raw;
}
