package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Real containers start although a collaborator is not written yet, in tests and in the
 * application.
 */
@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class ContainersTest {
  private static final Tools.OnJdk MAVEN = Tools.mavens().get(0);
  private static final String JUPITER = "org.junit.jupiter:junit-jupiter:5.12.2";
  private static final String TEST =
      "package shop; import org.junit.jupiter.api.*; import static org.junit.jupiter.api.Assertions.*;\n";

  @TempDir Path temp;

  private TestProject projectWith(String plugins, String... dependencies) {
    String pom =
        TestProject.pom("shop", "", List.of(dependencies), plugins)
            .replace("<scope>test</scope>", "")
            .replace("<properties>", "<properties><maven.compiler.proc>full</maven.compiler.proc>");
    return new TestProject(temp).with("pom.xml", pom);
  }

  /** Runs the tests, and then the application on their class path, without Lenient. */
  private void assertStatesAndStart(TestProject project) {
    project.assertStates(
        project.run(
            MAVEN,
            "blocked=skip",
            "-B",
            "-q",
            "test",
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
            "-Dmaven.test.failure.ignore",
            "-Dmdep.outputFile=libraries"));
    String classPath =
        Project.path(
            List.of(
                temp.resolve("target/classes"), Path.of(Folders.read(temp.resolve("libraries")))));
    assertThat(MAVEN.jdk().java("-cp", classPath, "shop.App").run().ok().output())
        .contains("balance 7");
  }

  @Test
  void spring_withConstructorsFieldsFactoriesAndLombok() {
    assertStatesAndStart(
        projectWith(
                "",
                JUPITER,
                "org.springframework.boot:spring-boot-starter-test:3.5.16",
                "org.projectlombok:lombok:1.18.48")
            .with(
                "src/main/java/shop/App.java",
                """
                package shop;
                import java.util.List;
                import org.springframework.beans.factory.annotation.*;
                import org.springframework.boot.*;
                import org.springframework.context.annotation.*;
                import org.springframework.stereotype.*;
                @org.springframework.boot.autoconfigure.SpringBootApplication
                public class App {
                  @Bean Fraud fraud() { return new Fraud(); }
                  @Bean Till till(Fraud fraud, Ledger ledger) { return new Till(fraud, ledger); }
                  public static void main(String[] args) {
                    System.out.println("balance " + SpringApplication.run(App.class).getBean(Bank.class).balance());
                  }
                }
                @Component class Ledger {
                  @Autowired Audit audit;
                  Mailer mailer;
                  @Autowired void setMailer(Mailer mailer) { this.mailer = mailer; }
                  @org.springframework.context.event.EventListener void hear(Payment payment) {}
                  int balance() { return 7; }
                  void close() { audit.write(); }
                  void store() {}
                }
                @Service @lombok.RequiredArgsConstructor class Bank {
                  @lombok.NonNull private final Fraud fraud;
                  private final Ledger ledger;
                  private final List<Rule> rules;
                  int balance() { return ledger.balance(); }
                  void pay() { fraud.check(); ledger.store(); }
                }
                interface Check {}
                @Component class Checks {
                  @Autowired(required = false) List<Check> all = List.of();
                  int count() { return all.size(); }
                }
                @Component class Maybe {
                  @Autowired(required = false) Check check;
                }
                class Switched {
                  boolean on;
                  @Autowired(required = false) void setAudit(Audit audit) { on = true; }
                }
                class Till {
                  final Fraud fraud;
                  final Ledger ledger;
                  Till(Fraud fraud, Ledger ledger) { this.fraud = fraud; this.ledger = ledger; }
                }
                """)
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    @org.springframework.boot.test.context.SpringBootTest
                    class ATest {
                      @org.springframework.test.context.bean.override.mockito.MockitoBean Timekeeper clock;
                      @org.springframework.beans.factory.annotation.Autowired Bank bank;
                      @org.springframework.beans.factory.annotation.Autowired Till till;
                      @org.springframework.beans.factory.annotation.Autowired org.springframework.context.ApplicationContext context;
                      @Test void collects() { assertEquals(1, context.getBean(Checks.class).count()); } // blocked
                      @Test void lacks() { assertNull(context.getBean(Maybe.class).check); } // blocked
                      @Test void lists() { assertFalse(context.containsBean("fraud")); } // blocked
                      @Test void balance() { assertEquals(7, bank.balance()); } // passed
                      @Test void wrong() { assertEquals(8, till.ledger.balance()); } // failed
                      @Test void pays() { bank.pay(); } // blocked
                      @Test void closes() { till.ledger.close(); } // blocked
                      @Test void byHand() { new Till(null, new Ledger()); } // blocked
                    }
                    class PeekTest {
                      @Test void off() { assertFalse(new Switched().on); } // blocked
                      @Test void peeks() { assertNull(org.springframework.test.util.ReflectionTestUtils.getField(new Ledger(), "audit")); } // blocked
                    }
                    """));
  }

  @Test
  void beanThatOnlyTheFrameworkWouldAskFor_blocksTheTestsThatFail() {
    TestProject project =
        projectWith("", JUPITER, "org.springframework.boot:spring-boot-starter-test:3.5.16")
            .with(
                "src/main/java/shop/App.java",
                """
                package shop;
                @org.springframework.boot.autoconfigure.SpringBootApplication
                public class App {
                  @org.springframework.context.annotation.Bean Texts messageSource() { return new Texts(); }
                }
                """)
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    @org.springframework.boot.test.context.SpringBootTest
                    class ATest {
                      @org.springframework.beans.factory.annotation.Autowired org.springframework.context.ApplicationContext context;
                      @Test void starts() { assertNotNull(context); } // passed
                      @Test void greets() { assertEquals("Hi", context.getMessage("hi", null, "?", null)); } // blocked
                    }
                    """);

    project.assertStates(project.run(MAVEN, "", "-B", "-q", "test"));
  }

  @Test
  void guice_withModulesAndProviders() {
    assertStatesAndStart(
        projectWith("", JUPITER, "com.google.inject:guice:7.0.0")
            .with(
                "src/main/java/shop/App.java",
                """
                package shop;
                import com.google.inject.*;
                public class App extends AbstractModule {
                  @Override protected void configure() {
                    bind(Fraud.class).to(StrictFraud.class).in(Scopes.SINGLETON);
                    bind(new TypeLiteral<java.util.List<Rule>>() {}).toInstance(new Rules());
                    install(new AbstractModule() { @Override protected void configure() { binder().bind(Timekeeper.class); } });
                    bind(Bank.class).asEagerSingleton();
                  }
                  @Provides Audit audit() { return new Audit(); }
                  @Provides Mailer mailer() { return new Mailer(); }
                  @Provides Integer balance(Audit audit) { return 7; }
                  public static void main(String[] args) {
                    System.out.println("balance " + Guice.createInjector(Stage.PRODUCTION, new App()).getInstance(Bank.class).balance);
                  }
                }
                class Eager extends AbstractModule {
                  @Override protected void configure() { bind(Warmer.class).asEagerSingleton(); }
                }
                class Bank {
                  @Inject Provider<Audit> audit;
                  final Fraud fraud;
                  final int balance;
                  @Inject Bank(Fraud fraud, Integer balance) { this.fraud = fraud; this.balance = balance; }
                  void pay() { fraud.check(); }
                }
                """)
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    class ATest {
                      Bank bank = com.google.inject.Guice.createInjector(new App()).getInstance(Bank.class);
                      @Test void balance() { assertEquals(7, bank.balance); } // passed
                      @Test void pays() { bank.pay(); } // blocked
                      @Test void audits() { bank.audit.get(); } // blocked
                      @Test void warms() { com.google.inject.Guice.createInjector(new Eager()); } // blocked
                    }
                    """));
  }

  @Test
  void quarkus_withFieldsProducersAndObservers() {
    String quarkus =
        "<plugin><groupId>io.quarkus</groupId><artifactId>quarkus-maven-plugin</artifactId><version>3.33.2</version>"
            + "<executions><execution><goals><goal>build</goal></goals></execution></executions></plugin>";
    TestProject project =
        projectWith(quarkus, "io.quarkus:quarkus-arc:3.33.2", "io.quarkus:quarkus-junit:3.33.2")
            .with(
                "src/main/java/shop/App.java",
                """
                package shop;
                import jakarta.enterprise.context.*;
                import jakarta.inject.*;
                @io.quarkus.runtime.annotations.QuarkusMain
                public class App implements io.quarkus.runtime.QuarkusApplication {
                  @Inject Bank bank;
                  @Override public int run(String... args) { System.out.println("balance " + bank.balance()); return 0; }
                }
                @ApplicationScoped class Ledger {
                  @Inject AuditLog audit;
                  @jakarta.enterprise.inject.Produces Fraud fraud() { return new Fraud(); }
                  void hear(@jakarta.enterprise.event.Observes Payment payment) {}
                  int balance() { return 7; }
                }
                @ApplicationScoped class Bank {
                  private final Fraud fraud;
                  private final Ledger ledger;
                  Bank(Fraud fraud, Ledger ledger) { this.fraud = fraud; this.ledger = ledger; }
                  int balance() { return ledger.balance(); }
                  void pay() { fraud.check(); }
                }
                """)
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    @io.quarkus.test.junit.QuarkusTest
                    class ATest {
                      @jakarta.inject.Inject Bank bank;
                      @Test void balance() { assertEquals(7, bank.balance()); } // passed
                      @Test void pays() { bank.pay(); } // blocked
                    }
                    """);
    project.edit(
        "pom.xml",
        "<dependencies>",
        "<dependencyManagement><dependencies><dependency><groupId>io.quarkus</groupId><artifactId>quarkus-bom</artifactId>"
            + "<version>3.33.2</version><type>pom</type><scope>import</scope></dependency></dependencies></dependencyManagement><dependencies>");
    project.edit(
        "pom.xml", "quarkus-junit</artifactId>", "quarkus-junit</artifactId><scope>test</scope>");

    project.assertStates(
        project.run(MAVEN, "blocked=skip", "-B", "-q", "package", "-Dquarkus.analytics.disabled"));

    Result started =
        MAVEN.jdk().java("-jar", temp.resolve("target/quarkus-app/quarkus-run.jar")).run();
    assertThat(started.ok().output()).contains("balance 7");
  }
}
