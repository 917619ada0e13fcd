// prints: a
import java.lang.annotation.*;
import java.util.function.Supplier;

public class TypeAnnotationsInDeadCode {
  @Target(ElementType.TYPE_USE) @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class)
  @interface Tag {}

  @Target(ElementType.TYPE_USE) @Retention(RetentionPolicy.RUNTIME)
  @interface Tags { Tag[] value(); }

  static Supplier<Object> field = () -> {
    return new @Tag String("a");
    return new @Tag Object(); // dead // warns: unreachable
  };

  static {
    block: {
      break block;
      Object o = (@Tag String) field.get(); // dead // warns: unreachable
    }
  }

  public static void main(String[] args) {
    Supplier<Object> local = () -> {
      return (@Tag String) field.get();
      return (@Tag @Tag CharSequence) field.get(); // dead // warns: unreachable
    };
    System.out.println((@Tag String) local.get());
    return;
    @Tag String text = (@Tag String) new @Tag Object(); // dead // warns: unreachable
  }
}
