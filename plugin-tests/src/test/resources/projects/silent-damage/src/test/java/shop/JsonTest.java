package shop;

import static org.junit.jupiter.api.Assertions.*;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class JsonTest {
  static final ObjectMapper JSON = new ObjectMapper();

  @Test void a_beforeAnyoneReads() { assertEquals("n", new Account().name); } // passed
  @Test void b_reads() throws Exception { assertFalse(JSON.writeValueAsString(new Account()).contains("password")); } // blocked
  @Test void c_cached() throws Exception { JSON.writeValueAsString(new Account()); } // blocked
  @Test void d_holds() throws Exception { JSON.readValue("{}", Holder.class); } // blocked
  @Test void e_holdsCached() throws Exception { JSON.readValue("{}", Holder.class); } // blocked
  @Test void f_withoutTheLibrary() { assertEquals("n", new Account().name); } // passed
  @Test void g_harmless() throws Exception { assertTrue(JSON.writeValueAsString(new Plain()).contains("size")); } // passed
  @Test void h_realBug() throws Exception { assertEquals("", JSON.writeValueAsString(new Plain())); } // failed
  @Test void i_unknownType() throws Exception { JSON.readValue("{\"price\": \"x\"}", Priced.class); } // blocked
  @Test void j_composed() throws Exception { assertEquals("{}", JSON.writeValueAsString(new Aliased())); } // blocked

  @Test void l_withoutItsSign() throws Exception { assertTrue(JSON.writeValueAsString(new Unsigned()).contains("id")); } // blocked

  @Test void k_local() throws Exception { // blocked
    class Local { @JsonProprety("b") public int a; }
    JSON.writeValueAsString(new Local());
  }
}
