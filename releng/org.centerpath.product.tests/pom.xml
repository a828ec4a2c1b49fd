<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.centerpath</groupId>
    <artifactId>centerpath</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.centerpath.product.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Centerpath Product Tests</name>
  <description>Runs the product that an earlier module has assembled.</description>
</project>
