<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.solver.monteiroadler" label="Centerpath Monteiro-Adler Solver" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>Path following for linear programs, convex quadratic programs and monotone complementarity problems.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.solver.monteiroadler" version="0.0.0"/>
</feature>
