<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.centerpath</groupId>
    <artifactId>centerpath</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.centerpath.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Centerpath Workbench Tests</name>

  <build>
    <plugins>
      <!-- The tests run in the whole product. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.centerpath.feature.platform</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.centerpath.feature.solver.barrier</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.centerpath.feature.solver.darvay</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.centerpath.app.product</product>
          <application>org.centerpath.app.workbench</application>
          <argLine>${test.jvmArguments} ${test.uiArguments}</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <properties>
    <test.uiArguments/>
  </properties>

  <profiles>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <test.uiArguments>-XstartOnFirstThread</test.uiArguments>
      </properties>
    </profile>
  </profiles>
</project>
