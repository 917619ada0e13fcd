package shop;

class Handle {
  @Override public void close() {}
}
