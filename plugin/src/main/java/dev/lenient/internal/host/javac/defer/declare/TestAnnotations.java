package dev.lenient.internal.host.javac.defer.declare;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.settings.Spelling;
import java.util.List;
import java.util.Map;

/** Tells by its name alone, which may be misspelt, what an annotation means to a test runner. */
public final class TestAnnotations {
  /** Stands for the name of an annotation that is only a sign so far. */
  public static final String UNNAMED = "?";

  /** What an annotation does to the tests. */
  enum Meaning {
    TEST,
    SET_UP,
    /** It matters only to a build that chooses its tests by it. */
    TAG,

    /** It cannot matter at run time. */
    NOTHING,
    /** It is nothing to a runner, but a container or a validator may go by it. */
    NULLNESS,
    UNKNOWN
  }

  private static final Map<Meaning, String> NAMES =
      Map.of(
          Meaning.TEST,
          "Test ParameterizedTest RepeatedTest TestFactory TestTemplate Theory Property",
          Meaning.SET_UP,
          """
          Before BeforeAll BeforeEach BeforeClass BeforeMethod BeforeTest BeforeSuite BeforeGroups
          After AfterAll AfterEach AfterClass AfterMethod AfterTest AfterSuite AfterGroups
          ExtendWith RegisterExtension RunWith Rule ClassRule TempDir AutoClose Listeners Nested
          Suite SuiteClasses SelectClasses SelectPackages
          Parameter Parameters DataProvider DataPoint DataPoints Factory TestInstance
          Mock Spy Captor InjectMocks MockBean SpyBean MockitoBean MockitoSpyBean TestBean
          Autowired Inject Value Resource LocalServerPort DynamicPropertySource Container""",
          Meaning.NOTHING,
          """
          Override Deprecated SuppressWarnings SafeVarargs DisplayName DisplayNameGeneration
          SneakyThrows Slf4j Log4j2 VisibleForTesting CanIgnoreReturnValue
          CheckReturnValue FunctionalInterface Documented SuppressFBWarnings""",
          Meaning.TAG,
          "Tag Tags Category",
          Meaning.NULLNESS,
          "Nullable NonNull NullMarked");

  private TestAnnotations() {}

  static Meaning ofSound(String name) {
    return within(0, name);
  }

  static Meaning ofLost(String name) {
    Meaning exact = ofSound(name);
    return exact != Meaning.UNKNOWN ? exact : within(name.length() > 6 ? 2 : 1, name);
  }

  /** All that a lost annotation may mean, if its name may be half typed. */
  static List<Meaning> ofBegun(String name, boolean mayBeOnATest) {
    if (name.equals(UNNAMED)) {
      return List.of(Meaning.SET_UP, Meaning.UNKNOWN);
    } else if (mayBeOnATest && ofSound(name) == Meaning.UNKNOWN && begins(name, Meaning.TEST)) {
      return List.of(Meaning.TEST);
    } else if (ofLost(name) != Meaning.UNKNOWN) {
      return List.of(ofLost(name));
    }
    return List.of(begins(name, Meaning.SET_UP) ? Meaning.SET_UP : Meaning.UNKNOWN);
  }

  private static boolean begins(String name, Meaning meaning) {
    return namesOf(meaning).stream().anyMatch(known -> begins(name, known));
  }

  static boolean begins(String name, String whole) {
    return name.equals(UNNAMED) || whole.regionMatches(true, 0, name, 0, name.length());
  }

  private static List<String> namesOf(Meaning meaning) {
    return List.of(requireNonNull(NAMES.get(meaning)).split("\\s", -1));
  }

  private static Meaning within(int slips, String name) {
    for (Meaning meaning :
        List.of(Meaning.TEST, Meaning.SET_UP, Meaning.NULLNESS, Meaning.TAG, Meaning.NOTHING)) {
      for (String known : namesOf(meaning)) {
        if (slips == 0 ? known.equals(name) : Spelling.distance(known, name) <= slips) {
          return meaning;
        }
      }
    }
    return Meaning.UNKNOWN;
  }
}
