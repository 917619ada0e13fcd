package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The verdict beside frameworks that generate code or load it by reflection. */
@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class FrameworksTest {
  private static final String TEST = "package shop; import org.junit.jupiter.api.*; ";

  @TempDir Path temp;

  /** The processors are found on the class path. */
  private TestProject projectWith(String... dependencies) {
    List<String> all = new ArrayList<>(List.of(dependencies));
    all.add("org.junit.jupiter:junit-jupiter:5.12.2");
    String pom =
        TestProject.pom("shop", "", all, "")
            .replace("<scope>test</scope>", "")
            .replace("<properties>", "<properties><maven.compiler.proc>full</maven.compiler.proc>");
    return new TestProject(temp).with("pom.xml", pom);
  }

  private static void assertStates(TestProject project) {
    project.assertStates(project.run(Tools.mavens().get(0), "", "-B", "-q", "test"));
  }

  @Test
  void mapStruct_generatesTheSoundMappers_andTheOthersBlockTheirUsers() {
    String mapper = "package shop; @org.mapstruct.Mapper public interface ";
    TestProject project =
        projectWith("org.mapstruct:mapstruct:1.6.3", "org.mapstruct:mapstruct-processor:1.6.3")
            .with("src/main/java/shop/Car.java", "package shop; public record Car(String make) {}")
            .with("src/main/java/shop/Dto.java", "package shop; public record Dto(String make) {}")
            .with("src/main/java/shop/Sound.java", mapper + "Sound { Dto of(Car car); }")
            .with("src/main/java/shop/Lost.java", mapper + "Lost { Gone of(Car car); }")
            .with(
                "src/main/java/shop/Renamed.java",
                mapper
                    + "Renamed { @org.mapstruct.Mapping(source = \"brand\", target = \"make\") Dto of(Car car); }")
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    import org.mapstruct.factory.Mappers;
                    class ATest {
                      @Test void sound() { Assertions.assertEquals(new Dto("a"), Mappers.getMapper(Sound.class).of(new Car("a"))); } // passed
                      @Test void renamed() { Mappers.getMapper(Renamed.class); } // blocked
                      @Test void lost() { Mappers.getMapper(Lost.class); } // blocked
                      @Test void named() { new RenamedImpl(); } // blocked
                    }
                    """);

    assertStates(project);

    assertThat(project.errorsOf("renamed", "errors").toString())
        .contains("No property named \"brand\"");
    assertThat(project.errorsOf("lost", "errors").toString()).contains("Gone");
  }

  @Test
  void mapStruct_blocksTheMappersThatHaveMissedALostMemberOrAnnotation() {
    String head = "package shop; ";
    String mapper = head + "@org.mapstruct.Mapper";
    TestProject project =
        projectWith("org.mapstruct:mapstruct:1.6.3", "org.mapstruct:mapstruct-processor:1.6.3")
            .with("src/main/java/shop/Car.java", head + "public record Car(String make) {}")
            .with("src/main/java/shop/Dto.java", head + "public class Dto { public String make; }")
            .with(
                "src/main/java/shop/Van.java",
                head + "public class Van {\n  public String getMake( { return \"v\"; }\n}")
            .with(
                "src/main/java/shop/Hooks.java",
                head
                    + "public class Hooks { @AfterMapping static void up(@org.mapstruct.MappingTarget Dto dto) { dto.make = \"A\"; } }")
            .with(
                "src/main/java/shop/Sound.java",
                mapper + " public interface Sound { Dto of(Car car); }")
            .with(
                "src/main/java/shop/Vans.java",
                mapper + " public interface Vans { Dto of(Van van); }")
            .with(
                "src/main/java/shop/Hooked.java",
                mapper + "(uses = Hooks.class) public interface Hooked { Dto of(Car car); }")
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    class ATest {
                      @Test void sound() { Assertions.assertEquals("a", new SoundImpl().of(new Car("a")).make); } // passed
                      @Test void getter() { Assertions.assertEquals("v", new VansImpl().of(new Van()).make); } // blocked
                      @Test void hook() { Assertions.assertEquals("A", new HookedImpl().of(new Car("a")).make); } // blocked
                    }
                    """);

    assertStates(project);
  }

  @Test
  void dagger_generatesTheSoundComponent_andAMissingBindingBlocksTheOther() {
    TestProject project =
        projectWith("com.google.dagger:dagger:2.60.1", "com.google.dagger:dagger-compiler:2.60.1")
            .with(
                "src/main/java/shop/Till.java",
                "package shop; public class Till { @javax.inject.Inject Till() {} }")
            .with(
                "src/main/java/shop/Sound.java",
                "package shop; @dagger.Component public interface Sound { Till till(); }")
            .with(
                "src/main/java/shop/Unbound.java",
                "package shop; @dagger.Component public interface Unbound { Runnable job(); }")
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    class ATest {
                      @Test void sound() { Assertions.assertNotNull(DaggerSound.create().till()); } // passed
                      @Test void unbound() { DaggerUnbound.create().job(); } // blocked
                    }
                    """);

    assertStates(project);

    assertThat(project.verdict().get("errors").toString()).contains("MissingBinding");
  }

  @Test
  void springBootWithLombok_startsPastUnfinishedBeans() {
    String service =
        """
        package shop;
        @org.springframework.stereotype.Service @lombok.RequiredArgsConstructor
        public class Till implements Audited {
          private static final Logger LOG = LoggerFactory.getLogger(Till.class);
          private final Prices prices;
          int total() { return prices.getBase(); }
          int logged() { LOG.info("total"); return total(); }
        }
        """;
    TestProject project =
        projectWith(
                "org.springframework.boot:spring-boot-starter-test:3.5.16",
                "org.projectlombok:lombok:1.18.48")
            .with(
                "src/main/java/shop/App.java",
                "package shop; @org.springframework.boot.autoconfigure.SpringBootApplication public class App {}")
            .with(
                "src/main/java/shop/Prices.java",
                "package shop; @org.springframework.stereotype.Component @lombok.Getter public class Prices { int base = 3; }")
            .with("src/main/java/shop/Till.java", service)
            .with(
                "src/main/java/shop/Mailer.java",
                "package shop; @org.springframework.stereotype.Service @org.springframework.context.annotation.Lazy public class Mailer { Mailer(Postbox box, Prices prices) {} }")
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    @org.springframework.boot.test.context.SpringBootTest
                    class ATest {
                      @org.springframework.beans.factory.annotation.Autowired org.springframework.context.ApplicationContext beans;
                      @Test void adds() { Assertions.assertEquals(3, beans.getBean(Till.class).total()); } // passed
                      @Test void logs() { beans.getBean(Till.class).logged(); } // blocked
                      @Test void mails() { beans.getBean("mailer"); } // passed
                    }
                    """);

    assertStates(project);
  }
}
