package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class DeclarationsTest {
  @Test void a_sorts() { new java.util.TreeSet<Object>().add(new Version()); } // blocked
  @Test void b_unwritten() { assertEquals(1, new Audit().size()); } // passed
  @Test void c_beforeTheEffect() { assertEquals(0, Registry.size()); } // passed
  @Test void d_skipsTheEffect() { Plugin.load(); } // blocked
  @Test void e_missesTheEffect() { assertEquals(1, Registry.size()); } // blocked
  @Test void f_readsAClassFile() throws Exception { Audit.class.getResourceAsStream("Audit.class").close(); } // blocked
  @Test void h_readsATypesAnnotation() throws Exception { Priced.class.getField("tags").getAnnotatedType(); } // blocked
  @Test void g_readsASoundOne() throws Exception { Audit.class.getResourceAsStream("Holder.class").close(); } // passed
}
