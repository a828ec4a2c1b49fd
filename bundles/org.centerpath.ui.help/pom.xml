<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.centerpath</groupId>
    <artifactId>centerpath</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.centerpath.ui.help</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Centerpath Help</name>

  <build>
    <!-- The manual is packed as it lies in the checkout, so its links need no rewriting. -->
    <resources>
      <resource>
        <directory>${root}/docs</directory>
        <targetPath>manual/docs</targetPath>
      </resource>
      <resource>
        <directory>${root}</directory>
        <targetPath>manual</targetPath>
        <includes>
          <include>README.md</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
