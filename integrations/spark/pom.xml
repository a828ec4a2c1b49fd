<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds and tests the integration. The jars that users get come from ./build spark. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.centerpath</groupId>
    <artifactId>centerpath</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.centerpath.spark</artifactId>
  <name>Centerpath for Apache Spark</name>

  <properties>
    <spark.version>4.3.0</spark.version>
    <spark.options>${root}/features/org.centerpath.feature.core/root/lib/spark-options.txt</spark.options>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <!-- Spark is first on the class path, as in the start script. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Tycho adds what these bundles require. -->
    <dependency>
      <groupId>org.centerpath</groupId>
      <artifactId>org.centerpath.cli</artifactId>
      <version>${project.version}</version>
      <!-- Spark brings its own versions of these. -->
      <exclusions>
        <exclusion><groupId>com.google.code.gson</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>commons-codec</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>commons-io</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.apache.commons</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.apache.logging.log4j</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.centerpath</groupId>
      <artifactId>org.centerpath.solver.barrier</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.3.100</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.12.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The compiler and the rules of the bundles, null analysis included. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <compilerId>eclipse</compilerId>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${root}/releng/checks/compiler.prefs</arg>
          </compilerArgs>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>org.codehaus.plexus</groupId>
            <artifactId>plexus-compiler-eclipse</artifactId>
            <version>2.15.0</version>
          </dependency>
          <dependency>
            <groupId>org.eclipse.jdt</groupId>
            <artifactId>ecj</artifactId>
            <version>3.41.0</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <!-- Most of the time goes into Spark's start, which the quick compiler shortens. -->
          <argLine>${test.jvmArguments} -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "@${spark.options}"</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <systemPropertyVariables>
            <centerpath.spark.classes>${project.build.outputDirectory}</centerpath.spark.classes>
            <log4j2.configurationFile>org/centerpath/spark/internal/log4j2-quiet.properties</log4j2.configurationFile>
          </systemPropertyVariables>
          <!-- With -Dtest, the class may be in another module. -->
          <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
