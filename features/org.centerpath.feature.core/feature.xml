<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.core" label="Centerpath Library and Command Line" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>The library, the solver service and the command line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.core" version="0.0.0"/>
</feature>
