<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.centerpath</groupId>
  <artifactId>centerpath</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Centerpath</name>
  <description>Interior-point methods for linear and convex quadratic programs</description>
  <licenses>
    <license>
      <name>EPL-2.0</name>
      <url>https://www.eclipse.org/legal/epl-2.0/</url>
    </license>
  </licenses>

  <!-- Each folder in bundles, features and tests is a module. -->
  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng/org.centerpath.product</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <root>${maven.multiModuleProjectDirectory}</root>
    <test.jvmArguments>-ea --add-modules jdk.incubator.vector -Dcenterpath.root="${root}" -Dcenterpath.models=${models}</test.jvmArguments>
    <!-- How many awkward models OracleTest solves. -->
    <models>480</models>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <useProjectSettings>false</useProjectSettings>
            <showWarnings>true</showWarnings>
            <failOnWarning>true</failOnWarning>
            <!-- A fragment shares its host's packages and their annotations, but not its optional requirements. -->
            <extraClasspathElements>
              <extraClasspathElement>
                <groupId>org.eclipse.jdt</groupId>
                <artifactId>org.eclipse.jdt.annotation</artifactId>
                <version>2.3.100</version>
              </extraClasspathElement>
            </extraClasspathElements>
            <compilerArgs>
              <arg>-properties</arg>
              <arg>${root}/releng/checks/compiler.prefs</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-packaging-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <format>yyyyMMddHHmmss</format>
            <!-- The library's POMs are not the build's: see releng/library. -->
            <archive>
              <addMavenDescriptor>false</addMavenDescriptor>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <argLine>${test.jvmArguments}</argLine>
            <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${root}/targetplatform/centerpath.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>

      <!-- The formatter and Checkstyle run once, here, over the sources of every module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.1.0</version>
        <inherited>false</inherited>
        <configuration>
          <lineEndings>UNIX</lineEndings>
          <java>
            <includes>
              <include>bundles/*/src/**/*.java</include>
              <include>tests/*/src/**/*.java</include>
              <include>releng/*/src/**/*.java</include>
              <include>integrations/*/src/**/*.java</include>
              <include>examples/**/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.89.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <id>format</id>
            <phase>verify</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <inherited>false</inherited>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>releng/checks/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>${project.basedir}</sourceDirectory>
          </sourceDirectories>
          <includes>bundles/*/src/**/*.java,tests/*/src/**/*.java,releng/*/src/**/*.java,integrations/*/src/**/*.java,examples/**/*.java</includes>
        </configuration>
        <executions>
          <execution>
            <id>lint</id>
            <phase>verify</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dproduct.only leaves the tests and the integrations out of the reactor, uncompiled. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!product.only</name>
        </property>
      </activation>
      <modules>
        <module>tests</module>
        <module>releng/org.centerpath.product.tests</module>
        <module>integrations/ojalgo</module>
        <module>integrations/spark</module>
      </modules>
    </profile>

    <!-- The test kit is published, so it is built either way. -->
    <profile>
      <id>product-only</id>
      <activation>
        <property>
          <name>product.only</name>
        </property>
      </activation>
      <modules>
        <module>tests/org.centerpath.testkit</module>
      </modules>
    </profile>

    <!-- Without this profile the product is assembled for this machine alone. -->
    <profile>
      <id>all-platforms</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>linux</os><ws>gtk</ws><arch>aarch64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
              </environments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- SWTBot is not on Maven Central, so its tests are built only on request. -->
    <profile>
      <id>swtbot</id>
      <modules>
        <module>releng/org.centerpath.swtbot.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
