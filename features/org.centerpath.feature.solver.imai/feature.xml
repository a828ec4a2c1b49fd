<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.solver.imai" label="Centerpath Imai Solver" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>The multiplicative penalty method for linear programs.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.solver.imai" version="0.0.0"/>
</feature>
