<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lenient</groupId>
    <artifactId>lenient-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lenient-tests</artifactId>
  <name>Lenient tests</name>
  <description>Tests of the built jar from outside.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <libraries>${project.build.directory}/libraries</libraries>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lenient</groupId>
      <artifactId>lenient</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.truth</groupId>
      <artifactId>truth</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.testing.compile</groupId>
      <artifactId>compile-testing</artifactId>
      <version>0.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc>none</proc>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>libraries</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${libraries}</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.20.0</version><classifier>sources</classifier></artifactItem>
                <artifactItem><groupId>com.dukescript.nbjavac</groupId><artifactId>nb-javac</artifactId><version>jdk-21u</version></artifactItem>
                <artifactItem><groupId>com.dukescript.nbjavac</groupId><artifactId>nb-javac</artifactId><version>jdk-21u</version><classifier>api</classifier></artifactItem>
                <artifactItem><groupId>com.dukescript.nbjavac</groupId><artifactId>nb-javac</artifactId><version>jdk-26+35</version></artifactItem>
                <artifactItem><groupId>com.dukescript.nbjavac</groupId><artifactId>nb-javac</artifactId><version>jdk-26+35</version><classifier>api</classifier></artifactItem>
                <artifactItem><groupId>com.dukescript.nbjavac</groupId><artifactId>nb-javac</artifactId><version>jdk-27+26</version></artifactItem>
                <artifactItem><groupId>com.dukescript.nbjavac</groupId><artifactId>nb-javac</artifactId><version>jdk-27+26</version><classifier>api</classifier></artifactItem>
                <artifactItem><groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.48</version></artifactItem>
                <artifactItem><groupId>com.google.auto.value</groupId><artifactId>auto-value</artifactId><version>1.11.1</version></artifactItem>
                <artifactItem><groupId>com.google.auto.value</groupId><artifactId>auto-value-annotations</artifactId><version>1.11.1</version></artifactItem>
                <artifactItem><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>${error-prone.version}</version><classifier>with-dependencies</classifier></artifactItem>
                <artifactItem><groupId>io.github.eisop</groupId><artifactId>dataflow-errorprone</artifactId><version>3.41.0-eisop1</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1</argLine>
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.default = concurrent
            </configurationParameters>
          </properties>
        </configuration>
        <executions>
          <!-- These tests need the finished jar, which the test phase does not have. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
