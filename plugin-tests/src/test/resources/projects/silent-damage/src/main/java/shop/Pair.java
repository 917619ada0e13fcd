package shop;

import java.lang.annotation.*;

class Pair {
  public static Pair valueOf(Strng text) { return new Pair(); }

  @Retention(RetentionPolicy.RUNTIME) @interface Rule { Gravitas severity() default Gravitas.LOW; }
}
