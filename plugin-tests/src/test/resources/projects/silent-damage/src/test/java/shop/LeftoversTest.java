package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class LeftoversTest {
  static final java.util.Locale USUAL = java.util.Locale.getDefault();
  static String token;
  final Cart cart = new Cart();

  @Test void a_fills() { Colours.all(); } // blocked
  @Test void b_halfFilled() { assertEquals(2, Colours.all().size()); } // blocked
  @Test void c_fillsAnObject() { Colours.ofTheOne(); } // blocked
  @Test void d_halfFilledObject() { assertEquals(2, Colours.ofTheOne().size()); } // blocked
  @Test void e_noState() { assertEquals(2, Colours.count()); } // passed
  @Test void f_ownObject() { cart.add("tea"); } // blocked
  @Test void g_anotherObject() { assertEquals(0, cart.size()); } // passed
  @Test void h_losesItsWrite() { Journal.note(new Entry()); } // blocked
  @Test void i_missesTheWrite() { assertEquals(1, Journal.entries()); } // blocked
  @Test void j_failsOnAPool() { Journal.rate(); } // blocked
  @Test void k_getsWhatThatLeft() { assertEquals(7, Journal.rate()); } // blocked
  @Tset void l_isLost() { token = "t"; } // blocked
  @Test void m_buildsOnIt() { assertEquals("t", token); } // blocked
  @Test void n_leavesALocale() { java.util.Locale.setDefault(java.util.Locale.KOREA); undo(); } // blocked
  @Test void o_meetsIt() { java.util.Locale.setDefault(USUAL); } // blocked
  @Test void p_afterItIsRestored() {} // passed
}
