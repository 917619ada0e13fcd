package shop;

import javax.swing.UIManager;

class Zone implements AutoCloseable {
  Zone() { UIManager.put("zone", "open"); missing(); }

  @Override public void close() { UIManager.put("zone", null); }
}
