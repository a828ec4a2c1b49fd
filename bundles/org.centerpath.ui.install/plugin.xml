<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.centerpath.menu.help?before=about">
      <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install Plug-ins..." mnemonic="I"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.centerpath.ui.install.internal.SkippedPluginsNotice"/>
  </extension>
</plugin>
