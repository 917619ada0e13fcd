// plugin: defer
// fails: UnsoundShapesStayErrors.java:6: error: cannot find symbol
// fails: UnsoundShapesStayErrors.java:7: error: cannot find symbol
// fails: UnsoundShapesStayErrors.java:10: error: duplicate class

public class UnsoundShapesStayErrors extends Absent {
  Missing make() { return null; }
}
class Twice {}
class Twice {}
