// fails: bad return type in lambda
public class DeadReturnIsTypeChecked {
  int sum = java.util.stream.Stream.of("a").mapToInt(text -> {
    return 1;
    return text;
  }).sum();
}
