package shop;

public class Version implements Comparabel<Version> {
  public int compareTo(Version other) { return 0; }
}
