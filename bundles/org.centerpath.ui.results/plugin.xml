<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.centerpath.ui.results" name="Results"/>
    <view id="org.centerpath.ui.results.convergence" name="Convergence" icon="icons/convergence.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.results.internal.ConvergenceView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.centerpath.category.model" name="Model"/>
    <command id="org.centerpath.ui.results.solve" name="Solve" description="Solve the model in the editor"
        categoryId="org.centerpath.category.model"/>
    <command id="org.centerpath.ui.results.stop" name="Stop" description="Stop the solve and keep its best point"
        categoryId="org.centerpath.category.model" defaultHandler="org.centerpath.ui.results.internal.StopHandler"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.centerpath.ui.results.solve" class="org.centerpath.ui.results.internal.SolveHandler">
      <enabledWhen>
        <with variable="activeEditor">
          <instanceof value="org.centerpath.ui.results.Solvable"/>
        </with>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.centerpath.ui.results.solve" icon="icons/solve.svg"/>
    <image commandId="org.centerpath.ui.results.stop" icon="icons/stop.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.centerpath.ui.results.solve" sequence="M1+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.centerpath.ui.results.stop" sequence="M1+F2"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.centerpath.menu.model?after=solve">
      <command commandId="org.centerpath.ui.results.solve" mnemonic="S"/>
      <command commandId="org.centerpath.ui.results.stop" mnemonic="t"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.centerpath.toolbar.model?after=solve">
      <command commandId="org.centerpath.ui.results.solve" mode="FORCE_TEXT"/>
      <command commandId="org.centerpath.ui.results.stop"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.centerpath.menu.window?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Convergence" mnemonic="C" icon="icons/convergence.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.results.convergence"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
