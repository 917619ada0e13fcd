package shop;

import org.junit.jupiter.api.*;
import org.junit.jupiter.params.*;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(ints = {1, 2})
class SizesTest {
  @Parameter int size;
  @Test void isSmall() { Assertions.assertEquals(1, size); }
  @Test void isThere() {}
}
