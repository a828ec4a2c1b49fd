<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.solver.darvay" label="Centerpath Darvay Solver" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>The weighted-path-following method for linear programs.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.solver.darvay" version="0.0.0"/>
</feature>
