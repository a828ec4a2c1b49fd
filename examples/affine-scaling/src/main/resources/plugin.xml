<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.centerpath.solvers">
    <solver id="affine" name="Affine scaling (Dikin)" class="com.example.affine.AffineScaling" kinds="lp"
            description="Steepest descent within the ellipsoid that the iterate's own coordinates span.">
      <option key="step" type="number" default="0.66" minimum="0.01" maximum="0.99"
              help="The share of the way to the boundary that a step takes."/>
      <column id="artificial" label="Artificial" help="The share of the start's infeasibility that remains."/>
    </solver>
  </extension>

  <extension point="org.centerpath.solver.darvay.searchDirections">
    <direction id="log" class="com.example.affine.Logarithm"/>
  </extension>
</plugin>
