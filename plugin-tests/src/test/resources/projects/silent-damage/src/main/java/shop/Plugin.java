package shop;

class Plugin {
  static final boolean KNOWN = Registry.add(Names.PLUGIN);

  static void load() {}
}
