package org.centerpath.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Usage: {@code GenerateModel BUNDLE/model/NAME.genmodel SCRATCH}.
 *
 * <p>EMF's generator also writes manifests and merges into old code. So it works in an empty scratch folder, and only
 * its sources replace the bundles' {@code src-gen}.
 */
public final class GenerateModel {
    private static final String SOURCES = "src-gen";

    private GenerateModel() {}

    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0]).toAbsolutePath();
        Path scratch = Path.of(args[1]).toAbsolutePath();
        Path bundles = file.getParent().getParent().getParent();
        GenModel model = load(file);
        String[] ids = {model.getModelPluginID(), model.getEditPluginID()};

        delete(scratch);
        for (String id : ids) {
            EcorePlugin.getPlatformResourceMap().put(id, URI.createFileURI(scratch.resolve(id) + "/"));
        }
        generate(model);

        // Beside the plug-in class, the labels are found with or without OSGi.
        Path edit = scratch.resolve(model.getEditPluginID());
        Path providers =
                edit.resolve(SOURCES).resolve(model.getEditPluginPackageName().replace('.', '/'));
        Files.move(edit.resolve("plugin.properties"), providers.resolve("plugin.properties"));
        for (String id : ids) {
            Path target = bundles.resolve(id).resolve(SOURCES);
            delete(target);
            Files.move(scratch.resolve(id).resolve(SOURCES), target);
        }
    }

    private static GenModel load(Path file) {
        var resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        var model = (GenModel) resources
                .getResource(URI.createFileURI(file.toString()), true)
                .getContents()
                .get(0);
        model.reconcile();
        model.setCanGenerate(true);
        require(model.diagnose());
        return model;
    }

    private static void generate(GenModel model) {
        var generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(model);
        require(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        require(generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
    }

    private static void require(Diagnostic outcome) {
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(outcome.toString());
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (var paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
