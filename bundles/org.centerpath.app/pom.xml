<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.centerpath</groupId>
    <artifactId>centerpath</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.centerpath.app</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Centerpath Application</name>

  <build>
    <!-- The welcome page offers the examples. -->
    <resources>
      <resource>
        <directory>${root}/examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>*.*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
