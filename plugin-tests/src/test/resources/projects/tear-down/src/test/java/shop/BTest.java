package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.joda.time.DateTimeUtils;
import org.junit.jupiter.api.*;

class BTest {
  @BeforeAll static void open() { Seats.taken = 1; DateTimeUtils.setCurrentMillisFixed(7); }
  @Test void losesItsTearDown() {} // blocked
  @AfterAl static void close() { Seats.taken = 0; DateTimeUtils.setCurrentMillisSystem(); }
}
