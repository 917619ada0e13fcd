package shop;

import org.junit.jupiter.api.Test;

class ConflictTest {
  @Test void beside() {} // passed

  @Test
<<<<<<< HEAD
  void ours() { // blocked
    Shop.price();
=======
  void theirs() { // blocked
    Shop.price();
>>>>>>> topic
  }
}
