package shop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.junit.*;
import com.tngtech.archunit.lang.ArchRule;

@AnalyzeClasses(packages = "shop")
class LayersTest {
  @ArchTest static final ArchRule holds = classes().should().resideInAPackage("shop");
  @ArchTest static final ArchRule fails = classes().should().beInterfaces();
  @ArchTest @ArchIgnore static final ArchRule ignored = classes().should().beInterfaces();
  @ArchTest static void method(JavaClasses all) {}
}
