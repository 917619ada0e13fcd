package dev.lenient.codehtml;

/** The colours. */
public enum Theme {
  /** Dark text on white. */
  LIGHT,
  /** Light text on near-black. */
  DARK;

  String background() {
    return pick("#ffffff", "#1e1f24");
  }

  String colour(Role role) {
    return switch (role) {
      case TEXT -> pick("#1f2328", "#dfe1e5");
      case KEYWORD -> pick("#0b3fb5", "#f09a62");
      case STRING -> pick("#0a7521", "#87c47f");
      case NUMBER -> pick("#b04a00", "#5cc8d6");
      case COMMENT -> pick("#6a717a", "#9298a1");
      case TYPE -> pick("#00707a", "#6fd0b8");
      case FIELD -> pick("#8a1aa3", "#d99be0");
      case METHOD -> pick("#6b4b00", "#74b4ff");
      case ANNOTATION -> pick("#7d6d00", "#d4c96a");
    };
  }

  private String pick(String light, String dark) {
    return this == LIGHT ? light : dark;
  }
}
