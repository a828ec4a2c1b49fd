package org.centerpath.service.tests;

import java.nio.file.Path;
import java.util.List;
import org.centerpath.service.ExtensionElement;
import org.centerpath.service.Extensions;
import org.centerpath.service.SolverService;
import org.centerpath.service.equinox.RegistryExtensions;
import org.centerpath.service.internal.ClassPathExtensions;

class ClassPathDropinsTest extends DropinsTest {
    @Override
    Extensions load(Path folder) throws ReflectiveOperationException {
        return new ClassPathExtensions(barriersLoader(), List.of(folder));
    }

    /** Under Equinox no loader sees every bundle, but the barrier solver's sees all that these tests need. */
    private static ClassLoader barriersLoader() throws ReflectiveOperationException {
        if (System.getProperties().containsKey("osgi.framework")) {
            for (ExtensionElement solver : RegistryExtensions.running().of(SolverService.EXTENSION_POINT)) {
                if ("org.centerpath.solver.barrier".equals(solver.contributor())) {
                    return solver.factory().create().getClass().getClassLoader();
                }
            }
        }
        return DropinsTest.class.getClassLoader();
    }
}
