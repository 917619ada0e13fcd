package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A test runs again if a change can affect it, and else is carried. */
@Tag("slow")
class RetestTest {
  private static final String JUPITER = "org.junit.jupiter:junit-jupiter:5.13.4";
  private static final String MAIN = "src/main/java/shop/Shop.java";
  private static final String TESTS = "src/test/java/shop/ShopTest.java";
  private static final String HEAD =
      "package shop; import org.junit.jupiter.api.*; import static org.junit.jupiter.api.Assertions.*;\n";

  @TempDir Path temp;

  private TestProject project(String dependency) {
    return new TestProject(temp)
        .with("pom.xml", TestProject.pom("shop", "", List.of(dependency), ""));
  }

  private Result retest(Object... words) {
    return new TestProject(temp)
        .run(Tools.mavens().get(0), "retest", "-B", "-q", "test", List.of(words));
  }

  private void assertRuns(String... namesAndStates) {
    Result run = retest();
    List<String> ran = new ArrayList<>();
    for (JsonNode test : new TestProject(temp).verdict().get("tests")) {
      if (!test.has("carried")) {
        ran.add(test.get("name").asText() + " " + test.get("state").asText());
      }
    }
    assertWithMessage(run.output()).that(ran).containsExactlyElementsIn(namesAndStates);
  }

  @Test
  void codeThatFillsACache_countsForEachTestThatConsultsIt() {
    TestProject project =
        project(JUPITER)
            .with(
                MAIN,
                """
            package shop; import java.util.*;
            class Shop {
              static final Map<String, Integer> PRICES = new HashMap<>();
              static final ThreadLocal<Integer> RATE = ThreadLocal.withInitial(() -> findRate());
              static Integer tax;
              static int price() { return PRICES.computeIfAbsent("tea", any -> findPrice()); }
              static int tax() { if (tax == null) { load(); } return tax; }
              static void load() { tax = findTax(); }
              static int findPrice() { return 10; }
              static int findTax() { return 20; }
              static int findRate() { return 30; }
            }
            class Other { static int one() { return 1; } }""")
            .with(
                TESTS,
                HEAD
                    + """
            class ShopTest {
              @Test void price() { assertEquals(10, Shop.price()); }
              @Test void priceAgain() { assertEquals(10, Shop.price()); }
              @Test void tax() { assertEquals(20, Shop.tax()); }
              @Test void taxAgain() { assertEquals(20, Shop.tax()); }
              @Test void rate() { assertEquals(30, Shop.RATE.get()); }
              @Test void rateAgain() { assertEquals(30, Shop.RATE.get()); }
              @Test void other() { assertEquals(1, Other.one()); }
            }""");
    assertThat(retest().output()).contains("because there is no recording");

    project.edit(MAIN, "10", "11");
    project.edit(MAIN, "20", "21");
    assertRuns("price failed", "priceAgain failed", "tax failed", "taxAgain failed");

    project.edit(MAIN, "11", "10");
    project.edit(MAIN, "21", "20");
    project.edit(MAIN, "30", "31");
    assertRuns(
        "price passed",
        "priceAgain passed",
        "tax passed",
        "taxAgain passed",
        "rate failed",
        "rateAgain failed");
  }

  @Test
  void cacheWithinALibrary_countsToo() {
    TestProject project =
        project(JUPITER)
            .with(
                MAIN,
                """
          package shop; import java.util.*;
          class Shop {
            static final Map<String, List<Integer>> LISTS = Map.of("tea", new ArrayList<>());
            static int find() { return 10; }
            static int listed() { var list = LISTS.get("tea"); if (list.isEmpty()) { list.add(find()); } return list.get(0); }
            static int set() { if (System.getProperty("tea") == null) { System.setProperty("tea", "" + find()); } return Integer.getInteger("tea"); }
          }""")
            .with(
                TESTS,
                HEAD
                    + """
          import org.junit.jupiter.api.extension.*;
          class Giver implements ParameterResolver {
            public boolean supportsParameter(ParameterContext any, ExtensionContext context) { return true; }
            public Object resolveParameter(ParameterContext any, ExtensionContext context) {
              return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent("tea", key -> Shop.find());
            }
          }
          @ExtendWith(Giver.class)
          class ShopTest {
            @Test void listed() { assertEquals(10, Shop.listed()); }
            @Test void listedAgain() { assertEquals(10, Shop.listed()); }
            @Test void set() { assertEquals(10, Shop.set()); }
            @Test void setAgain() { assertEquals(10, Shop.set()); }
            @Test void given(int price) { assertEquals(10, price); }
            @Test void givenAgain(int price) { assertEquals(10, price); }
            @Test void other() {}
          }""");
    retest();

    project.edit(MAIN, "10", "11");

    assertRuns(
        "listed failed",
        "listedAgain failed",
        "set failed",
        "setAgain failed",
        "given failed",
        "givenAgain failed");
  }

  @Test
  void whatOneTestLeavesBehindAStaticField_countsForItsReaders() {
    String other = "src/test/java/shop/TillTest.java";
    TestProject project =
        project(JUPITER)
            .with(
                MAIN,
                """
    package shop; import java.util.*;
    class Shop {
      static final Map<String, Integer> PRICES = new HashMap<>();
      static final List<String> OPEN = new ArrayList<>();
      record Shelf(Map<String, Integer> stock) {}
      static final Shelf SHELF = new Shelf(new HashMap<>());
      static void list(int price) { PRICES.put("tea", price); }
      static int price() { return 10; }
      static int stock() { return 20; }
      static final ThreadLocal<Integer> USER = new ThreadLocal<>();
                  static int user() { return 40; }
                  static int later() { return 30; }
      static void open() { OPEN.add("door"); }
                  static void close() { OPEN.clear(); }
    }
    enum Sign { ONE; private String text = ""; void write(String words) { text = words; } String read() { return text; } }""")
            .with(
                TESTS,
                HEAD
                    + """
    class ShopTest {
      @Test void lists() { Shop.list(Shop.price()); Shop.later(); }
      @Test void stocks() { Shop.SHELF.stock().computeIfAbsent("tea", any -> Shop.stock()); }
      @Test void opens() { Shop.open(); Shop.close(); }
      @Test void logsIn() { Shop.USER.set(Shop.user()); }
                  @Test void writes() { /* nothing yet */ }
    }""")
            .with(
                other,
                HEAD
                    + """
    class TillTest {
      @Test void listed() { assertEquals(10, Shop.PRICES.get("tea")); }
      @Test void stocked() { assertEquals(20, Shop.SHELF.stock().computeIfAbsent("tea", any -> Shop.stock())); }
      @Test void closed() { assertTrue(Shop.OPEN.isEmpty()); }
      @Test void loggedIn() { assertEquals(40, Shop.USER.get()); }
                  @Test void blank() { assertEquals("", Sign.ONE.read()); }
    }""");
    project.edit(
        "pom.xml", "<argLine>", "<surefire.runOrder>alphabetical</surefire.runOrder><argLine>");
    retest();

    project.edit(MAIN, "30", "31");
    assertRuns("lists passed");

    project.edit(MAIN, "10", "11");
    project.edit(MAIN, "20", "21");
    project.edit(MAIN, "40", "41");
    project.edit(MAIN, "OPEN.clear();", "");
    project.edit(TESTS, "/* nothing yet */", "Sign.ONE.write(\"sale\");");
    String[] all = {
      "lists passed",
      "stocks passed",
      "opens passed",
      "writes passed",
      "listed failed",
      "stocked failed",
      "closed failed",
      "blank failed",
      "logsIn passed",
      "loggedIn failed"
    };
    assertRuns(all);
    // Without the tests before them, some of those that fail would pass.
    assertRuns(all);
  }

  @Test
  void whatAMapperKeeps_countsOnlyByTheCodeThatItHasCalled() {
    TestProject project =
        new TestProject(temp)
            .with(
                "pom.xml",
                TestProject.pom(
                    "shop",
                    "",
                    List.of(JUPITER, "com.fasterxml.jackson.core:jackson-databind:2.19.2"),
                    ""))
            .with(MAIN, "package shop; class Shop { static int price() { return 10; } }")
            .with(
                TESTS,
                HEAD
                    + """
    enum Size { SMALL; @com.fasterxml.jackson.annotation.JsonValue String code() { return "1"; } }
    class ShopTest {
      static final com.fasterxml.jackson.databind.ObjectMapper JSON = new com.fasterxml.jackson.databind.ObjectMapper();
      static Size small() throws Exception { return JSON.readValue("\\"1\\"", Size.class); }
      @Test void reads() throws Exception { small(); }
      @Test void readsAgain() throws Exception { small(); }
    }
    class TillTest { @Test void writes() throws Exception { ShopTest.JSON.writeValueAsString(Shop.price()); } }""");
    retest();

    project.edit(MAIN, "10", "11");
    assertRuns("writes passed");

    project.edit(TESTS, "return \"1\"", "return \"2\"");
    assertRuns("reads failed", "readsAgain failed", "writes passed");
  }

  @Test
  void testsThatShareASpringContext_runTogether_andMocksAndTemporaryFilesRunNone() {
    TestProject project =
        new TestProject(temp)
            .with(
                "pom.xml",
                TestProject.pom(
                    "shop",
                    "",
                    List.of(
                        JUPITER,
                        "org.springframework:spring-test:6.2.12",
                        "org.springframework:spring-context:6.2.12",
                        "org.mockito:mockito-core:5.20.0"),
                    ""))
            .with(
                TESTS,
                HEAD
                    + """
    import org.springframework.beans.factory.annotation.Autowired;
    import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;
    class Sign { String text = ""; }
    @SpringJUnitConfig(Sign.class) class ShopTest { @Autowired Sign sign; @Test void writes() { /* nothing yet */ } }
    @SpringJUnitConfig(Sign.class) class TillTest { @Autowired Sign sign; @Test void blank() { assertEquals("", sign.text); } }
    class OtherTest {
      @Test void mocks() { org.mockito.Mockito.mock(Runnable.class); }
      @Test void keeps(@org.junit.jupiter.api.io.TempDir java.io.File folder) { assertTrue(folder.isDirectory()); }
      @Test void leaves() throws Exception { var file = java.io.File.createTempFile("shop", ""); file.deleteOnExit(); assertTrue(file.exists()); }
    }""");
    project.edit(
        "pom.xml", "<argLine>", "<surefire.runOrder>alphabetical</surefire.runOrder><argLine>");
    retest();
    assertRuns();

    project.edit(TESTS, "/* nothing yet */", "sign.text = \"sale\";");
    assertRuns("writes passed", "blank failed");
    assertRuns("writes passed", "blank failed");
  }

  @Test
  void watchOnStaticFields_keepsNoClassFromBeingUnloaded() {
    project(JUPITER)
        .with(MAIN, "package shop; public class Shop { static Object kept = new Shop(); }")
        .with(
            TESTS,
            HEAD
                + """
    import java.lang.ref.*; import java.net.*;
    class ShopTest {
      static Reference<Object> load() throws Exception {
        var loader = new URLClassLoader(new URL[] {new java.io.File("target/classes").toURI().toURL()}, null);
        return new WeakReference<>(Class.forName("shop.Shop", true, loader));
      }
      @Test void unloads() throws Exception {
        var type = load();
        for (int i = 0; i < 20 && type.get() != null; i++) { System.gc(); }
        assertNull(type.get());
      }
    }""");

    assertRuns("unloads passed");
  }

  @Test
  void whatOneTestSetsInTheJvmOrInALibrary_countsForLaterTests() {
    TestProject project =
        new TestProject(temp)
            .with(
                "pom.xml",
                TestProject.pom(
                    "shop", "", List.of(JUPITER, "org.springframework:spring-context:6.2.12"), ""))
            .with(
                MAIN,
                """
    package shop;
    class Shop { static String zone() { return "UTC"; } static String language() { return "en"; } static String other() { return "fr"; } }""")
            .with(
                TESTS,
                HEAD
                    + """
    import java.util.*; import org.springframework.context.i18n.LocaleContextHolder;
    class ShopTest {
      @Test void setsZone() { TimeZone.setDefault(TimeZone.getTimeZone(Shop.zone())); }
      @Test void setsLocale() { LocaleContextHolder.setLocale(new Locale(Shop.language())); }
      @Test void putsBack() { var old = Locale.getDefault(); Locale.setDefault(new Locale(Shop.other())); Locale.setDefault(old); }
    }
    class TillTest {
      @Test void zone() { assertEquals(0, TimeZone.getDefault().getRawOffset()); }
      @Test void locale() { assertEquals("en", LocaleContextHolder.getLocale().getLanguage()); }
    }""");
    project.edit(
        "pom.xml",
        "<argLine>",
        "<surefire.runOrder>alphabetical</surefire.runOrder><argLine>-Duser.timezone=Europe/Rome ");
    retest();

    project.edit(MAIN, "fr", "it");
    assertRuns("putsBack passed", "setsZone passed");

    project.edit(MAIN, "\"en", "\"de");
    assertRuns("setsLocale passed", "locale failed", "setsZone passed");
    assertRuns("setsLocale passed", "locale failed", "setsZone passed");

    project.edit(MAIN, "UTC", "Asia/Tokyo");
    assertRuns(
        "setsZone passed", "zone failed", "setsLocale passed", "locale failed", "putsBack passed");
  }

  @Test
  void newError_blocksTheReadersOfWhatItLeavesBehind_asInAFullRun() {
    TestProject project =
        project(JUPITER)
            .with(
                MAIN,
                """
          package shop;
          class Shop {
            static int open;
            static int begin() { open++; return 1; }
            static int end() { return open--; }
            static int count() { return open; }
          }""")
            .with(
                TESTS,
                HEAD
                    + """
          class ShopTest { @Test void sells() { Shop.begin(); Shop.end(); } }
          class TillTest { @Test void counts() { Shop.count(); } @Test void other() {} }""");
    project.edit(
        "pom.xml", "<argLine>", "<surefire.runOrder>alphabetical</surefire.runOrder><argLine>");
    retest();

    project.edit(MAIN, "return 1", "return missing()");
    assertRuns("sells blocked", "counts blocked");
    assertRuns();
  }

  @Test
  void testNgsSetUpsAndGroups_count_andSoDoesAFileBehindASingleton() {
    String tests = "src/test/java/shop/%sTest.java";
    String head =
        "package shop; import org.testng.annotations.*; import static org.testng.Assert.*;\npublic class ";
    TestProject project =
        project("org.testng:testng:7.11.0")
            .with("src/main/resources/rate.txt", "1")
            .with(
                MAIN,
                """
          package shop;
          class Shop {
            static Integer rate;
            static int rate() throws Exception { if (rate == null) { rate = Shop.class.getResourceAsStream("/rate.txt").read(); } return rate; }
            static int open() { return 10; }
            static int first() { return 20; }
          }""")
            .with(
                tests.formatted("Rate"),
                head
                    + "RateTest { @Test public void rate() throws Exception { Shop.rate(); } @Test public void rateAgain() throws Exception { assertEquals(Shop.rate(), '1'); } }")
            .with(
                tests.formatted("SetUp"),
                head
                    + "SetUpTest { @BeforeClass public void open() { Shop.open(); } @Test public void one() {} @Test public void two() {} }")
            .with(
                tests.formatted("First"),
                head
                    + "FirstTest { @Test(groups = \"first\") public void first() { assertEquals(Shop.first(), 20); } }")
            .with(
                tests.formatted("Second"),
                head + "SecondTest { @Test(dependsOnGroups = \"first\") public void second() {} }");
    retest();

    project.with("src/main/resources/rate.txt", "2");
    project.edit(MAIN, "10", "missing()");
    project.edit(MAIN, "20", "21");

    assertRuns(
        "rate passed",
        "rateAgain failed",
        "one blocked",
        "two blocked",
        "first failed",
        "second skipped");
  }

  @Test
  void comment_runsNothing_andMovesTheErrorOfABlockedTest() {
    TestProject project =
        project(JUPITER)
            .with(MAIN, "package shop;\nclass Shop { static int open() { return missing(); } }")
            .with(
                TESTS,
                HEAD
                    + "class ShopTest { @Test void open() { Shop.open(); } @Test void sound() {} @Disabled @Test void off() {} }");
    retest();

    project.edit(MAIN, "class", "// A note.\nclass");
    assertRuns();

    assertThat(project.states()).containsExactly("open blocked", "sound passed", "off skipped");
    assertThat(project.verdict().get("errors").findValuesAsText("line")).containsExactly("3");
    assertThat(retest().status()).isEqualTo(1);
  }

  @Test
  void filesProcessesAndProperties_count() {
    TestProject project =
        project(JUPITER)
            .with("data/rate.txt", "20")
            .with(
                TESTS,
                HEAD
                    + """
            import java.nio.file.*;
            class ShopTest {
              @Test void reads() throws Exception { assertEquals("20", Files.readString(Path.of("data/rate.txt"))); }
              @Test void seeks() { assertFalse(new java.io.File("data/closed").exists()); }
              @Test void starts() throws Exception { new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "-version").start().waitFor(); }
              @Test void asks() { assertNull(System.getProperty("shop")); }
            }""");
    retest();

    project.with("data/rate.txt", "250").with("data/closed", "");
    assertRuns("reads failed", "seeks failed", "starts passed");

    assertThat(retest("-Dshop=secret").output()).contains("a property has changed");
    assertThat(project.states()).contains("asks failed");
  }

  @Test
  void serverInTheTestsJvm_isRecorded_andAnyOtherIsNot() throws IOException {
    try (ServerSocket outside = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      TestProject project =
          project(JUPITER)
              .with(
                  MAIN,
                  """
      package shop; import com.sun.net.httpserver.*; import java.net.*;
      class Shop {
        static HttpServer server;
        static int ask() throws Exception {
          if (server == null) {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext("/", call -> { call.sendResponseHeaders(status(), -1); call.close(); });
            server.start();
          }
          return ((HttpURLConnection) new URL("http://localhost:" + server.getAddress().getPort()).openConnection()).getResponseCode();
        }
        static int status() { return 200; }
      }
      class Pool {
        static Socket socket;
        static void send() throws Exception {
          if (socket == null) { socket = new Socket(InetAddress.getLoopbackAddress(), %d); }
          socket.getOutputStream().write(1);
        }
      }"""
                      .formatted(outside.getLocalPort()))
              .with(
                  TESTS,
                  HEAD
                      + """
      class ShopTest {
        @Test void asks() throws Exception { assertEquals(200, Shop.ask()); }
        @Test void asksAgain() throws Exception { assertEquals(200, Shop.ask()); }
        @Test void sends() throws Exception { Pool.send(); }
        @Test void sendsAgain() throws Exception { Pool.send(); }
      }""");
      retest();

      assertRuns("sends passed", "sendsAgain passed");

      project.edit(MAIN, "return 200", "return 201");
      assertRuns("asks failed", "asksAgain failed", "sends passed", "sendsAgain passed");
    }
  }

  @Test
  void casesOfJUnit3_areCarriedWithinTheirSuites_andNothingIsInstalledThen() {
    TestProject project =
        project("junit:junit:4.13.2")
            .with(MAIN, "package shop; class Shop { static int one() { return 1; } }")
            .with(
                TESTS,
                """
            package shop; import junit.framework.*;
            public class ShopTest extends TestCase {
              public static Test suite() { TestSuite all = new TestSuite("all"); all.addTestSuite(ShopTest.class); return all; }
              public void testOne() { assertTrue(Shop.one() > 0); }
              public void testOther() {}
            }""");
    retest();

    project.edit(MAIN, "return 1", "return 2");
    assertRuns("testOne passed");

    Result install = retest("install");
    assertThat(install.output()).contains("Nothing is installed or deployed on carried results");
    assertThat(install.status()).isEqualTo(1);
  }
}
