package shop;

class Renamed {
  public static class Accessor {
    private String title = "t";
    public String getName() { return title; }
  }

  public static class Field {
    public int cuont;
    void reset() { count = 0; }
  }

  public static class Computed {
    public int getTotla() { return 3; }
  }

  public static class Sound {
    public int count;
    public int getCount() { return count; }
    void reset() { cuont = getCuont() + getNickname(); }
  }
}
