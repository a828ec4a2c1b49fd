<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.centerpath.ui.results" name="Results"/>
    <view id="org.centerpath.ui.results.runs" name="Runs" icon="icons/runs.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.results.internal.RunsView"/>
    <view id="org.centerpath.ui.results.convergence" name="Convergence" icon="icons/convergence.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.results.internal.ConvergenceView"/>
    <view id="org.centerpath.ui.results.solution" name="Solution" icon="icons/solution.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.results.internal.SolutionView"/>
    <view id="org.centerpath.ui.results.comparison" name="Comparison" icon="icons/comparison.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.results.internal.ComparisonView"/>
    <view id="org.centerpath.ui.results.chart" name="Chart" icon="icons/chart.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.results.internal.ChartView"/>
    <view id="org.centerpath.ui.results.geometry" name="Geometry" icon="icons/geometry.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.results.internal.GeometryView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.centerpath.category.model" name="Model"/>
    <command id="org.centerpath.ui.results.solve" name="Solve" description="Solve the model in the editor"
        categoryId="org.centerpath.category.model"/>
    <command id="org.centerpath.ui.results.solveAll" name="Solve with All"
        description="Run every solver that takes the model, and compare them" categoryId="org.centerpath.category.model"/>
    <command id="org.centerpath.ui.results.solveFromStart" name="Solve from Start"
        description="Solve the model from the values and duals in a file" categoryId="org.centerpath.category.model">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.centerpath.ui.results.compareVariants" name="Compare Variants"
        description="Run solvers with options of their own under labels, and compare them"
        categoryId="org.centerpath.category.model"/>
    <command id="org.centerpath.ui.results.stop" name="Stop" description="Stop every solve and keep its best point"
        categoryId="org.centerpath.category.model" defaultHandler="org.centerpath.ui.results.internal.StopHandler"/>
    <command id="org.centerpath.ui.results.options" name="Solver Options" description="Choose the solver and set its options"
        categoryId="org.centerpath.category.model" defaultHandler="org.centerpath.ui.results.internal.OptionsHandler"/>
    <command id="org.centerpath.ui.results.exportSolution" name="Export Solution"
        description="Save the selected run's variables and constraints" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.centerpath.ui.results.internal.ExportHandler:SOLUTION">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.centerpath.ui.results.exportLog" name="Export Convergence Table"
        description="Save the selected run's iterations" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.centerpath.ui.results.internal.ExportHandler:LOG">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.centerpath.ui.results.exportIterates" name="Export Iterates"
        description="Save every point of the selected run, with its duals" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.centerpath.ui.results.internal.ExportHandler:ITERATES">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.centerpath.ui.results.exportReport" name="Export Report"
        description="Save a page on the selected run" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.centerpath.ui.results.internal.ExportHandler:REPORT">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.centerpath.ui.results.exportComparison" name="Export Comparison Report"
        description="Save a page that compares the ticked runs" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.centerpath.ui.results.internal.ExportHandler:COMPARISON">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.centerpath.ui.results.hasModel">
      <with variable="activeEditor">
        <instanceof value="org.centerpath.ui.results.Solvable"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.centerpath.ui.results.solve" class="org.centerpath.ui.results.internal.SolveHandler">
      <enabledWhen>
        <reference definitionId="org.centerpath.ui.results.hasModel"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.centerpath.ui.results.solveAll" class="org.centerpath.ui.results.internal.SolveHandler">
      <enabledWhen>
        <reference definitionId="org.centerpath.ui.results.hasModel"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.centerpath.ui.results.solveFromStart" class="org.centerpath.ui.results.internal.SolveHandler">
      <enabledWhen>
        <reference definitionId="org.centerpath.ui.results.hasModel"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.centerpath.ui.results.compareVariants" class="org.centerpath.ui.results.internal.SolveHandler">
      <enabledWhen>
        <reference definitionId="org.centerpath.ui.results.hasModel"/>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.centerpath.ui.results.solve" icon="icons/solve.svg"/>
    <image commandId="org.centerpath.ui.results.solveAll" icon="icons/solve-all.svg"/>
    <image commandId="org.centerpath.ui.results.stop" icon="icons/stop.svg"/>
    <image commandId="org.centerpath.ui.results.options" icon="icons/options.svg"/>
    <image commandId="org.centerpath.ui.results.exportSolution" icon="icons/export.svg"/>
    <image commandId="org.centerpath.ui.results.exportLog" icon="icons/export.svg"/>
    <image commandId="org.centerpath.ui.results.exportIterates" icon="icons/export.svg"/>
    <image commandId="org.centerpath.ui.results.exportReport" icon="icons/export.svg"/>
    <image commandId="org.centerpath.ui.results.exportComparison" icon="icons/export.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.centerpath.ui.results.solve" sequence="M1+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.centerpath.ui.results.solveAll" sequence="M1+M3+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.centerpath.ui.results.stop" sequence="M1+F2"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.centerpath.ui.results.options" sequence="M1+M2+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+1"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.runs"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+2"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.convergence"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+3"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.solution"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+4"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.comparison"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+5"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.chart"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+6"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.geometry"/>
    </key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.centerpath.menu.model?after=solve">
      <command commandId="org.centerpath.ui.results.solve" mnemonic="S"/>
      <command commandId="org.centerpath.ui.results.solveAll" mnemonic="A"/>
      <command commandId="org.centerpath.ui.results.solveFromStart" label="Solve from Start..." mnemonic="f"/>
      <command commandId="org.centerpath.ui.results.compareVariants" label="Compare Variants..." mnemonic="V"/>
      <command commandId="org.centerpath.ui.results.stop" mnemonic="t"/>
      <command commandId="org.centerpath.ui.results.options" label="Solver Options..." mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.centerpath.toolbar.model?after=solve">
      <control id="org.centerpath.ui.results.solver" class="org.centerpath.ui.results.internal.SolverControl"/>
      <command commandId="org.centerpath.ui.results.options"/>
      <command commandId="org.centerpath.ui.results.solve" mode="FORCE_TEXT"/>
      <command commandId="org.centerpath.ui.results.solveAll" mode="FORCE_TEXT"/>
      <command commandId="org.centerpath.ui.results.stop"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.centerpath.ui.results.runs">
      <command commandId="org.centerpath.ui.results.exportReport"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.centerpath.ui.results.convergence">
      <command commandId="org.centerpath.ui.results.exportLog"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.centerpath.ui.results.solution">
      <command commandId="org.centerpath.ui.results.exportSolution"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.centerpath.ui.results.comparison">
      <command commandId="org.centerpath.ui.results.exportComparison"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.centerpath.menu.window?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Runs" mnemonic="u" icon="icons/runs.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.runs"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Convergence" mnemonic="C" icon="icons/convergence.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.convergence"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Solution" mnemonic="S" icon="icons/solution.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.solution"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Comparison" mnemonic="m" icon="icons/comparison.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.comparison"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Chart" mnemonic="h" icon="icons/chart.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.chart"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Geometry" mnemonic="G" icon="icons/geometry.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.geometry"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
