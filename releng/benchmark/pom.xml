<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches the peers for releng/benchmark/run. It is no part of the reactor. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.centerpath</groupId>
  <artifactId>benchmark-peers</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>jars</id>
            <phase>initialize</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${peers}</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><version>5.18.1</version></artifactItem>
                <artifactItem><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><version>57.1.0</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>native-libraries</id>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${peers}</outputDirectory>
              <markersDirectory>${peers}/markers</markersDirectory>
              <includes>**/*.so*</includes>
              <artifactItems>
                <!-- Holds HiGHS 1.12. -->
                <artifactItem><groupId>com.google.ortools</groupId><artifactId>ortools-linux-x86-64</artifactId><version>9.15.6755</version></artifactItem>
                <artifactItem><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>0.3.31-1.5.13</version><classifier>linux-x86_64</classifier></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
