// plugin: defer
// fails: error:
import no.such.Missing;

public class BrokenImportInASignature {
  void use() { Other.make().toString(); }
}

class Other {
  static Missing make() { return null; }
}
