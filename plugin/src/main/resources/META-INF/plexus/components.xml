<?xml version="1.0" encoding="UTF-8"?>
<!-- Not a Sisu index: the Sisu of Maven 3.8 cannot read a class of Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.execution.MojoExecutionListener</role>
      <role-hint>lenient</role-hint>
      <implementation>dev.lenient.internal.host.tools.hooks.MavenExtension</implementation>
    </component>
    <component>
      <role>org.apache.maven.eventspy.EventSpy</role>
      <role-hint>lenient</role-hint>
      <implementation>dev.lenient.internal.host.tools.hooks.MavenGoalEndings</implementation>
    </component>
  </components>
</component-set>
