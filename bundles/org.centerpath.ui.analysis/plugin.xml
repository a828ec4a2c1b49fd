<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.centerpath.ui.analysis.conflict" name="Diagnosis" icon="icons/conflict.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.analysis.internal.AnalysisView"/>
    <view id="org.centerpath.ui.analysis.sensitivity" name="Sensitivity" icon="icons/sensitivity.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.analysis.internal.AnalysisView"/>
    <view id="org.centerpath.ui.analysis.sweep" name="Sweep" icon="icons/sweep.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.analysis.internal.AnalysisView"/>
    <view id="org.centerpath.ui.analysis.bench" name="Benchmark" icon="icons/bench.svg"
        category="org.centerpath.ui.results" class="org.centerpath.ui.analysis.internal.BenchView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.centerpath.app.modelling">
      <view id="org.centerpath.ui.analysis.conflict" relationship="stack" relative="org.centerpath.ui.results.comparison"/>
      <view id="org.centerpath.ui.analysis.sensitivity" relationship="stack" relative="org.centerpath.ui.results.comparison"/>
      <view id="org.centerpath.ui.analysis.sweep" relationship="stack" relative="org.centerpath.ui.results.comparison"/>
      <view id="org.centerpath.ui.analysis.bench" relationship="stack" relative="org.centerpath.ui.results.comparison"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+7"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.analysis.conflict"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+8"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.analysis.sensitivity"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M3+9"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.analysis.sweep"/>
    </key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.centerpath.menu.window?before=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Diagnosis" mnemonic="D" icon="icons/conflict.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.analysis.conflict"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Sensitivity" mnemonic="v" icon="icons/sensitivity.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.analysis.sensitivity"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Sweep" mnemonic="w" icon="icons/sweep.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.analysis.sweep"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Benchmark" mnemonic="B" icon="icons/bench.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.analysis.bench"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.centerpath.menu.model?after=bench">
      <command commandId="org.eclipse.ui.views.showView" label="Benchmark" mnemonic="B" icon="icons/bench.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.centerpath.ui.analysis.bench"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.centerpath.toolbar.model?after=questions">
      <control id="org.centerpath.ui.analysis.questions" class="org.centerpath.ui.analysis.internal.AnalysisLinks"/>
    </menuContribution>
  </extension>
</plugin>
