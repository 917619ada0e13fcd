package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class ATest {
  @Test void losesADeepWrite() { missing(); Desk.welcome("Ann"); } // blocked
  @Test void losesAWriteToTheOne() { missing(); Stock.ONE.receive(); } // blocked
  @Test void losesACacheAndAPool() { missing(); Rates.of("tea"); Pool.twice("a"); } // blocked
  @Test void losesASeat() { missing(); Gate.enter(); } // blocked
  @Test void losesAPattern() { missing(); Gate.PRICES.applyPattern("00"); } // blocked
  @Test void losesAWord() { missing(); int end = Gate.WORDS.following(0); } // blocked
  @Test void losesAQuery() { missing(); Gate.weigh(1); } // blocked
  @Test void losesACallback() { missing(); Alarm.LISTENER.run(); } // blocked
}
