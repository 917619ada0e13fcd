package shop;

import net.jqwik.api.*;

class LawsTest {
  @Property(tries = 5) boolean holds(@ForAll int n) { return n + 0 == n; }
  @Property(tries = 5) boolean fails(@ForAll int n) { return false; }
  @Example @Disabled void disabled() {}
  @Group class Inner { @Example void inside() {} }
}
