package org.centerpath.model;

import org.centerpath.model.internal.ProblemContentHandler;
import org.centerpath.model.internal.ProblemResource;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ContentHandler;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Makes the EMF resources of {@code .problem} files, each of which holds one {@code ProblemModel}. Equinox registers
 * this factory from {@code plugin.xml}. On a plain class path, call {@link #register} or EMF's
 * {@code EcorePlugin.ExtensionProcessor.process}.
 */
public final class ProblemResourceFactory implements Resource.Factory {
    /** The identifier of the content type, in Eclipse and in EMF. */
    public static final String CONTENT_TYPE = "org.centerpath.model.problem";

    static {
        ProblemValidator.register();
    }

    /** Registers the factory, the recognition of files by content, and the validator in EMF's global registries. */
    public static synchronized void register() {
        var factory = new ProblemResourceFactory();
        Registry.INSTANCE.getExtensionToFactoryMap().putIfAbsent(ProblemFormat.EXTENSION, factory);
        if (Registry.INSTANCE.getContentTypeToFactoryMap().putIfAbsent(CONTENT_TYPE, factory) == null) {
            ContentHandler.Registry.INSTANCE.put(ContentHandler.Registry.NORMAL_PRIORITY, new ProblemContentHandler());
        }
    }

    @Override
    public Resource createResource(@Nullable URI uri) {
        return new ProblemResource(uri);
    }
}
