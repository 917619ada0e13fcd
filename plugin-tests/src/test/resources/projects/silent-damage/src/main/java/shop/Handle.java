package shop;

class Handle {
  @Override public void close() {}
}

class Lever {
  @Override public void pull() {}
}
