// fails: cannot find symbol
public class UnknownNameInDeadLambdaBody {
  Object all = java.util.stream.Stream.of("a").map(text -> {
    return 1;
    return text.missing();
  });
}
