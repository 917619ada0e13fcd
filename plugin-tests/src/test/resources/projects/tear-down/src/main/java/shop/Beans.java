package shop;

import java.lang.management.ManagementFactory;
import javax.management.*;

class Beans {
  static MBeanServer server() { return ManagementFactory.getPlatformMBeanServer(); }
  static ObjectName name() throws Exception { return new ObjectName("shop:type=Timer"); }
  static void offer() throws Exception { server().registerMBean(new javax.management.timer.Timer(), name()); }
}
