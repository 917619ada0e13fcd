package shop;

import static org.junit.jupiter.api.Assertions.*;

import java.io.*;
import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class TicketTest {
  private static void store() throws IOException { new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(new Ticket()); }

  @Test void a_serializes() throws IOException { store(); } // blocked
  @Test void b_serializesAgain() throws IOException { store(); } // blocked
  @Test void c_onlyUsesIt() { new StringWriter().write(new Ticket().price()); } // passed

  @Test void d_readsAVersion() { ObjectStreamClass.lookup(Stamp.class).getSerialVersionUID(); } // blocked
  @Test void e_readsItAgain() { ObjectStreamClass.lookup(Stamp.class).getSerialVersionUID(); } // blocked
}
