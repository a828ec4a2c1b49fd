package org.centerpath.service.equinox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.centerpath.service.internal.Dropins;
import org.centerpath.service.internal.PluginJar;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs the drop-in jars into the running Equinox, until its next start. p2's own reconciler would do so too, but it
 * leaves out a faulty jar without a word.
 */
final class DropinBundles {
    private final IExtensionRegistry registry;
    private final Bundle framework = framework();
    private final Map<PluginJar, Bundle> bundles = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    DropinBundles(IExtensionRegistry registry) {
        this.registry = registry;
    }

    /** Installs the jars in some folders, and gives a sentence for each one that does not work. */
    List<String> install(List<Path> folders) {
        BundleContext context = framework.getBundleContext();
        var installed = new HashSet<String>();
        for (Bundle bundle : context.getBundles()) {
            installed.add(String.valueOf(bundle.getSymbolicName()));
        }
        var dropins = new Dropins(folders, installed);
        faults.addAll(dropins.faults());
        for (PluginJar jar : dropins.jars()) {
            try (InputStream in = Files.newInputStream(jar.file())) {
                bundles.put(jar, context.installBundle(jar.file().toUri().toString(), in));
            } catch (IOException | BundleException e) {
                faults.add(jar.skipped(oneLine(e)));
            }
        }
        if (!bundles.isEmpty()) {
            framework.adapt(FrameworkWiring.class).resolveBundles(bundles.values());
            bundles.forEach(this::check);
        }
        return List.copyOf(faults);
    }

    private void check(PluginJar jar, Bundle bundle) {
        try {
            if (bundle.getState() == Bundle.INSTALLED) {
                // Only the attempt to start a bundle says what it lacks.
                bundle.start(Bundle.START_TRANSIENT);
            } else if (jar.hasPluginXml() && (bundle.getSymbolicName() == null || !contributes(bundle))) {
                faults.add(jar.skipped("its plugin.xml adds nothing. The file must be well-formed, and the manifest"
                        + " needs a Bundle-SymbolicName with singleton:=true."));
            }
        } catch (BundleException e) {
            faults.add(jar.skipped(oneLine(e)));
        }
    }

    private boolean contributes(Bundle bundle) {
        IContributor contributor = ContributorFactoryOSGi.createContributor(bundle);
        return registry.getExtensions(contributor).length + registry.getExtensionPoints(contributor).length > 0;
    }

    private static Bundle framework() {
        return FrameworkUtil.getBundle(IExtensionRegistry.class)
                .getBundleContext()
                .getBundle(0);
    }

    private static String oneLine(Exception e) {
        return String.valueOf(e.getMessage()).strip().replaceAll("\\s+", " ");
    }
}
