<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.centerpath.app.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Centerpath" application="org.centerpath.app.workbench">
      <property name="appName" value="Centerpath"/>
      <property name="aboutImage" value="icons/centerpath128.png"/>
      <property name="aboutText"
          value="Centerpath {0}&#10;&#10;Interior-point methods for linear and convex quadratic programs.&#10;&#10;Made available under the Eclipse Public License 2.0."/>
      <property name="windowImages"
          value="icons/centerpath16.png,icons/centerpath32.png,icons/centerpath48.png,icons/centerpath128.png,icons/centerpath256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>

  <!-- These have the ids of Eclipse's own themes, which the platform and users' preferences know them by. -->
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.eclipse.e4.ui.css.theme.e4_default" label="Light" os="linux" basestylesheeturi="css/light.css"/>
    <theme id="org.eclipse.e4.ui.css.theme.e4_default" label="Light" os="macosx" basestylesheeturi="css/light.css"/>
    <theme id="org.eclipse.e4.ui.css.theme.e4_default" label="Light" os="win32" basestylesheeturi="css/light-windows.css"/>
    <theme id="org.eclipse.e4.ui.css.theme.e4_dark" label="Dark" os="linux" basestylesheeturi="css/dark.css"/>
    <theme id="org.eclipse.e4.ui.css.theme.e4_dark" label="Dark" os="macosx" basestylesheeturi="css/dark.css"/>
    <theme id="org.eclipse.e4.ui.css.theme.e4_dark" label="Dark" os="win32" basestylesheeturi="css/dark-windows.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.centerpath.app.modelling" name="Modelling" icon="icons/centerpath16.png"
        class="org.centerpath.app.internal.ModellingPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.centerpath.app.welcome" name="Welcome" icon="icons/centerpath16.png"
        class="org.centerpath.app.internal.WelcomePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.centerpath.app.welcome" name="Welcome" description="Show the examples and the recent files"
        categoryId="org.eclipse.ui.category.help" defaultHandler="org.centerpath.app.internal.WelcomeHandler"/>
    <command id="org.centerpath.app.theme" name="Switch Theme" description="Change between the light and the dark theme"
        categoryId="org.eclipse.ui.category.window" defaultHandler="org.centerpath.app.internal.ThemeHandler"/>
    <command id="org.centerpath.app.open" name="Open" description="Open a model file"
        categoryId="org.eclipse.ui.category.file" defaultHandler="org.centerpath.app.internal.OpenHandler"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <!-- A handler with a condition wins over Eclipse's own, which has none. -->
    <handler commandId="org.eclipse.ui.newWizard" class="org.centerpath.app.internal.NewProblemHandler">
      <activeWhen>
        <with variable="activeWorkbenchWindow">
          <instanceof value="org.eclipse.ui.IWorkbenchWindow"/>
        </with>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.centerpath.app.open" icon="icons/open.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.centerpath.app.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- Other bundles add to the "additions" groups. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.centerpath.menu.file" label="File" mnemonic="F">
        <command commandId="org.eclipse.ui.newWizard" icon="icons/new.svg" label="New Problem..." mnemonic="N"/>
        <command commandId="org.centerpath.app.open" label="Open..." mnemonic="O"/>
        <menu id="org.centerpath.menu.recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.centerpath.app.recent" class="org.centerpath.app.internal.RecentMenu"/>
        </menu>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.closeAll" mnemonic="l"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.revert" mnemonic="t"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.centerpath.ui.editor.export" label="Export Model..." mnemonic="M"/>
        <command commandId="org.centerpath.ui.editor.saveSolvedWorkbook" label="Save Solved Workbook..." mnemonic="W"/>
        <menu id="org.centerpath.menu.exportResults" label="Export Results" mnemonic="E">
          <command commandId="org.centerpath.ui.results.exportSolution" label="Solution..." mnemonic="S"/>
          <command commandId="org.centerpath.ui.results.exportLog" label="Convergence Table..." mnemonic="T"/>
          <command commandId="org.centerpath.ui.results.exportIterates" label="Iterates..." mnemonic="I"/>
          <command commandId="org.centerpath.ui.results.exportReport" label="Report..." mnemonic="R"/>
          <command commandId="org.centerpath.ui.results.exportComparison" label="Comparison Report..." mnemonic="C"/>
        </menu>
        <separator name="exit" visible="true"/>
        <command id="quit" commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="org.centerpath.menu.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find/Replace..." mnemonic="F"/>
        <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to Line..." mnemonic="G"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.centerpath.menu.model" label="Model" mnemonic="M">
        <separator name="solve"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.centerpath.ui.editor.convert" mnemonic="P"/>
        <separator name="bench" visible="true"/>
      </menu>
      <menu id="org.centerpath.menu.window" label="Window" mnemonic="W">
        <separator name="views"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.centerpath.app.theme" mnemonic="T"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout..." mnemonic="R"/>
      </menu>
      <menu id="org.centerpath.menu.help" label="Help" mnemonic="H">
        <command commandId="org.centerpath.app.welcome" mnemonic="W"/>
        <separator name="manual" visible="true"/>
        <separator name="additions" visible="true"/>
        <command id="about" commandId="org.eclipse.ui.help.aboutAction" label="About Centerpath" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.centerpath.toolbar.file" label="File">
        <command commandId="org.eclipse.ui.newWizard" icon="icons/new.svg" tooltip="New problem"/>
        <command commandId="org.centerpath.app.open" tooltip="Open a model"/>
        <command commandId="org.eclipse.ui.file.save"/>
      </toolbar>
      <toolbar id="org.centerpath.toolbar.model" label="Model">
        <separator name="solve"/>
        <separator name="questions"/>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- The text editor brings the IDE's bundles with it. This activity is never enabled, which hides what they offer. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.centerpath.app.ide" name="IDE"/>
    <activityPatternBinding activityId="org.centerpath.app.ide" pattern="org\.eclipse\.ui\.(ide|navigator)/.*"/>
    <activityPatternBinding activityId="org.centerpath.app.ide"
        pattern="org\.eclipse\.ui\.editors/.*(actionSet|[Aa]nnotation|QuickDiff|Spelling|Linked|Hyperlink|lastEdit|LastEdit|NextEdit).*"/>
  </extension>
</plugin>
