<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.core" label="Centerpath Library and Command Line" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>The library, the solver service and the command line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.analysis" version="0.0.0"/>
  <plugin id="org.centerpath.bench" version="0.0.0"/>
  <plugin id="org.centerpath.cli" version="0.0.0"/>
  <plugin id="org.centerpath.core" version="0.0.0"/>
  <plugin id="org.centerpath.ejml" version="0.0.0"/>
  <plugin id="org.centerpath.io" version="0.0.0"/>
  <plugin id="org.centerpath.io.mathprog" version="0.0.0"/>
  <plugin id="org.centerpath.io.workbook" version="0.0.0"/>
  <plugin id="org.centerpath.linalg" version="0.0.0"/>
  <plugin id="org.centerpath.method" version="0.0.0"/>
  <plugin id="org.centerpath.model" version="0.0.0"/>
  <plugin id="org.centerpath.presolve" version="0.0.0"/>
  <plugin id="org.centerpath.report" version="0.0.0"/>
  <plugin id="org.centerpath.service" version="0.0.0"/>
  <plugin id="org.centerpath.simplex" version="0.0.0"/>
  <plugin id="org.centerpath.tabular" version="0.0.0"/>

  <!-- Commons Compress imports these as optional, but does not work without them. -->
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>

  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="com.github.rzymek.opczip" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel.reader" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>

  <!-- Apache POI and what it needs. lib/workbook-only.txt lists them too. -->
  <plugin id="com.zaxxer.sparsebitset" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-collections4" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.logging.log4j.api" version="0.0.0"/>
  <plugin id="org.apache.poi" version="0.0.0"/>
  <plugin id="org.apache.poi.ooxml" version="0.0.0"/>
  <plugin id="org.apache.poi.ooxml.lite" version="0.0.0"/>
  <plugin id="org.apache.xmlbeans" version="0.0.0"/>
</feature>
