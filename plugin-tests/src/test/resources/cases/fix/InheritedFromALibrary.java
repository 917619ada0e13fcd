// prints: unparsed
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.ParseException;
import java.util.stream.BaseStream;

public class InheritedFromALibrary {
  interface Parser {
    Object parseObject(String text);
  }

  static class Numbers extends DecimalFormat implements Parser {} // warns: override-throws

  abstract static class Bytes extends java.io.InputStream // warns: override-throws
      implements BaseStream<Byte, Bytes> {
    void finish() {
      try {
        close();
      } catch (IOException e) {
        System.out.println("not closed");
      }
    }
  }

  public static void main(String[] args) {
    Parser parser = new Numbers();
    try {
      parser.parseObject("x");
    } catch (ParseException e) { // warns: never-thrown
      System.out.println("unparsed");
    }
  }
}
