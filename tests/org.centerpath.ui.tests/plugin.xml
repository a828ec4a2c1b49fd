<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.centerpath.ui.tests.gated" name="Gated Editor" class="org.centerpath.ui.tests.GatedEditor"/>
    <editor id="org.centerpath.ui.tests.indexed" name="Indexed Editor" class="org.centerpath.ui.tests.IndexedEditor"/>
  </extension>

  <extension point="org.centerpath.solvers">
    <solver id="counting" name="Counting" kinds="lp" maxIterations="1000000" class="org.centerpath.ui.tests.CountingSolver"
        description="Counts iterations and solves nothing.">
      <option key="mode" type="choice" default="practical" choices="paper, practical" help="Changes only the chart."/>
      <option key="iterations" type="integer" default="3" minimum="0" help="How far to count."/>
      <option key="wait" type="boolean" default="off" help="Then wait to be stopped."/>
      <option key="ponder" type="boolean" default="off" help="Wait to be stopped before the first iteration."/>
      <column id="twice" label="twice" count="true" help="Twice the iteration."/>
      <column id="theoryTwice" label="thrice" count="true" help="Three times the iteration."/>
      <column id="theoryGap" label="bound" help="Twice the gap."/>
    </solver>
  </extension>
</plugin>
