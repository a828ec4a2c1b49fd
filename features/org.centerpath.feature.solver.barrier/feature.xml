<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.centerpath.feature.solver.barrier" label="Centerpath Barrier Solver" version="1.0.0.qualifier" provider-name="Centerpath">
  <description>The default solver, a primal-dual interior-point method for linear and convex quadratic programs.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.centerpath.solver.barrier" version="0.0.0"/>
</feature>
