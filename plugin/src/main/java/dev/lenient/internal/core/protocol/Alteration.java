package dev.lenient.internal.core.protocol;

/**
 * A change that outlasts a test. Fields are named as in {@code p/Till#sum}.
 *
 * @param root the static field that leads to it
 * @param field the project's field that is nearest to it, which may be the same
 */
public record Alteration(String root, String field) {
  /** The default locale or the default time zone. */
  public static final Alteration JVM = new Alteration("#jvm", "#jvm");

  /** The root of each system property. */
  public static final String PROPERTIES = "#properties";

  public static Alteration ofProperty(String name) {
    return new Alteration(PROPERTIES, PROPERTIES + "=" + name);
  }
}
