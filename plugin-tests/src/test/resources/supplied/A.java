import java.util.function.Supplier;
import lombok.*;

public class A {
  @Data static class Getter {
    String name = "x";
    public String getName( { return "X"; }
  }

  @Value static class Email {
    String text;
    public Mail(String text) { this.text = text.trim(); }
  }

  @Data static class Money {
    int cents;
    @Override public String tostring() { return "5c"; }
  }

  @Data static class Counted {
    String name;
    privat int count = 3;
  }

  @Value @Builder static class Twice {
    int size;
    int size;
  }

  @lombok.Getter @Builder static class Config {
    final int depth;
    final Listener listener;
  }

  @lombok.Getter static class Query {
    String text = "delete from t";
        + " where id = 1";
  }

  @lombok.Getter @Builder static class Name {
    String text;

    static clas NameBuilder {
      NameBuilder text(String text) { this.text = text.trim(); return this; }
    }
  }

  @SneakyThrows static String sneaks() {
    @Cleanup java.io.Reader text = new java.io.StringReader("");
    throw new java.io.IOException("sneaked");
  }

  static int unused() { return notYet(); }

  static String answer(Supplier<Object> value) {
    try {
      return "" + value.get();
    } catch (Error e) {
      return "thrown";
    } catch (Exception e) {
      return e.getMessage();
    }
  }

  public static void main(String[] args) {
    System.out.println(answer(() -> new Getter().getName()));
    System.out.println(answer(() -> new Email(" a ").getText()));
    System.out.println(answer(() -> new Money()));
    System.out.println(answer(() -> new Counted()));
    System.out.println(answer(() -> Twice.builder().size(1).build().getSize()));
    System.out.println(answer(() -> Config.builder().build().getListener()));
    System.out.println(answer(() -> new Query().getText()));
    System.out.println(answer(() -> Name.builder().text(" a ").build().getText()));
    System.out.println(answer(() -> new Money().getCents()));
    System.out.println(answer(() -> Config.builder().depth(1).build().getDepth()));
    System.out.println(answer(A::sneaks));
  }
}
