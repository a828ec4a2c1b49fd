<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.centerpath.solvers">
    <solver id="corner" name="Best corner" kinds="lp" presolve="off" class="org.centerpath.swtbot.tests.CornerSolver"
        description="Walks to the best corner of the variables' bounds.">
      <option key="steps" type="integer" default="2" minimum="0" maximum="9" help="How many steps to take."/>
      <option key="from" type="choice" default="centre" choices="centre, opposite" help="Where to start."/>
      <option key="jump" type="boolean" default="on" help="Then jump to the corner."/>
      <column id="distance" label="distance" help="The Euclidean distance to the corner."/>
    </solver>
  </extension>
</plugin>
