package org.centerpath.model.internal;

import org.centerpath.model.ProblemValidator;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the validator when Equinox first loads a class of this bundle. EMF has no extension point for validators. */
public final class Activator implements BundleActivator {
    @Override
    public void start(@Nullable BundleContext context) {
        ProblemValidator.register();
    }

    @Override
    public void stop(@Nullable BundleContext context) {
        // Models that outlive the bundle can still be validated.
    }
}
