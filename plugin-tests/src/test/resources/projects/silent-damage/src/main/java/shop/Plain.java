package shop;

public class Plain {
  private static final Logger LOG = LoggerFactory.getLogger(Plain.class);
  public int size = 1;

  @SupressWarnings("all") public int getDouble() { return 2 * size; }
}
