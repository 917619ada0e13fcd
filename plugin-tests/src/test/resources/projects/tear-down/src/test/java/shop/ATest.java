package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class ATest {
  @Test void holds() throws Exception { Beans.offer(); } // blocked
  @AfterEach void release() throws Exception { Beans.server().unregistrMBean(Beans.name()); }
}
