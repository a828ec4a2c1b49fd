<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.solver.ellipsoid" label="Centerpath Ellipsoid Solver" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>Potential reduction over inscribed ellipsoids, for linear and quadratic programs.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.solver.ellipsoid" version="0.0.0"/>
</feature>
