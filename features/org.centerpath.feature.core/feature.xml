<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.core" label="Centerpath Library and Command Line" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>The library, the solver service and the command line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.core" version="0.0.0"/>

  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="com.github.rzymek.opczip" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel.reader" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
</feature>
