<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.centerpath.ui.help.open" name="Manual" description="Show a page of the manual"
        categoryId="org.eclipse.ui.category.help" defaultHandler="org.centerpath.ui.help.internal.HelpHandler">
      <commandParameter id="org.centerpath.ui.help.address" name="Page and anchor" optional="false"/>
    </command>
    <command id="org.centerpath.ui.help.context" name="Help on This" description="Show the manual's page for the active view or editor"
        categoryId="org.eclipse.ui.category.help" defaultHandler="org.centerpath.ui.help.internal.HelpHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.centerpath.ui.help.context" sequence="F1" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.centerpath.menu.help?after=manual">
      <command commandId="org.centerpath.ui.help.open" label="Tutorial" mnemonic="T">
        <parameter name="org.centerpath.ui.help.address" value="tutorial.md"/>
      </command>
      <command commandId="org.centerpath.ui.help.open" label="Manual" mnemonic="M" icon="icons/manual.svg">
        <parameter name="org.centerpath.ui.help.address" value="../README.md#manual"/>
      </command>
      <command commandId="org.centerpath.ui.help.open" label="Syntax of the Algebra" mnemonic="S">
        <parameter name="org.centerpath.ui.help.address" value="editing.md#algebra"/>
      </command>
      <command commandId="org.centerpath.ui.help.open" label="Layout of a Table" mnemonic="L">
        <parameter name="org.centerpath.ui.help.address" value="tables.md"/>
      </command>
      <command commandId="org.centerpath.ui.help.context" label="Help on the Active View" mnemonic="H"/>
    </menuContribution>
  </extension>
</plugin>
