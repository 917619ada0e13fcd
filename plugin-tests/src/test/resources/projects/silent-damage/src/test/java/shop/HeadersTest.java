package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class HeadersTest {
  @Test void implementing() { Headers.Implementing.class.getAnnotatedInterfaces(); } // blocked
  @Test void extending() { Headers.Extending.class.getAnnotatedSuperclass(); } // blocked
  @Test void variable() { Headers.Generic.class.getTypeParameters()[0].getAnnotations(); } // blocked
  @Test void bound() { Headers.Bounded.class.getTypeParameters()[0].getAnnotatedBounds(); } // blocked
  @Test void throwing() throws Exception { Headers.Methods.class.getMethod("throwing").getAnnotatedExceptionTypes(); } // blocked
  @Test void methodsVariable() throws Exception { Headers.Methods.class.getMethod("generic").getTypeParameters()[0].getAnnotations(); } // blocked
  @Test void anonymous() { Headers.anonymous().getClass().getAnnotatedSuperclass(); } // blocked
}
