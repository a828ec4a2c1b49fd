<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets bundles, features and tests build from their Eclipse metadata, with no pom.xml of their own. -->
<extensions>
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>${tycho.version}</version>
  </extension>
</extensions>
