package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class RenamedTest {
  static String json(Object value) throws Exception { return new com.fasterxml.jackson.databind.ObjectMapper().writeValueAsString(value); }

  static void unused() {
    new Renamed.Accessor().getTitle();
    java.util.function.ToIntFunction<Renamed.Computed> total = Renamed.Computed::getTotal;
  }

  @Test void accessorLagsBehind() throws Exception { assertTrue(json(new Renamed.Accessor()).contains("title")); } // blocked
  @Test void fieldIsMisspelt() throws Exception { assertTrue(json(new Renamed.Field()).contains("count")); } // blocked
  @Test void getterIsMisspelt() throws Exception { assertTrue(json(new Renamed.Computed()).contains("total")); } // blocked
  @Test void onlyUsesAreMisspelt() throws Exception { assertTrue(json(new Renamed.Sound()).contains("count")); } // passed
}
