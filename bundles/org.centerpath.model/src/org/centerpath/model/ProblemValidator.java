package org.centerpath.model;

import java.util.ArrayList;
import java.util.Map;
import org.centerpath.model.internal.check.ElementChecks;
import org.centerpath.model.internal.check.ElementChecks.Finding;
import org.centerpath.model.problem.ProblemPackage;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Gives EMF's {@code Diagnostician} the issues of {@link Validation#of}. The data of each diagnostic are the element and
 * the feature at fault. These checks cover required and dangling references, so they replace Ecore's generic ones.
 */
public final class ProblemValidator extends EObjectValidator {
    /** The {@linkplain Diagnostic#getSource source} of the diagnostics. */
    public static final String SOURCE = "org.centerpath.model";

    private ProblemValidator() {}

    /** Makes this the validator of {@link ProblemPackage}. Equinox and {@link ProblemResourceFactory} call this. */
    public static void register() {
        EValidator.Registry.INSTANCE.putIfAbsent(ProblemPackage.eINSTANCE, new ProblemValidator());
    }

    /** Whether the element, without its children, is free of errors. The chain and the context may be null. */
    @Override
    @NonNullByDefault({})
    public boolean validate(EClass type, EObject element, DiagnosticChain chain, Map<Object, Object> context) {
        // The context lasts for one run of the Diagnostician, and so carries the table of names between elements.
        var checks = context == null
                ? new ElementChecks()
                : (ElementChecks) context.computeIfAbsent(ElementChecks.class, key -> new ElementChecks());
        var findings = new ArrayList<Finding>();
        if (element != null) {
            checks.checkName(element, findings::add);
            ElementChecks.checkValues(element, findings::add);
        }
        if (chain != null) {
            findings.forEach(found -> chain.add(new BasicDiagnostic(
                    found.isError() ? Diagnostic.ERROR : Diagnostic.WARNING, SOURCE, 0, found.message(), new Object[] {
                        found.element(), found.feature()
                    })));
        }
        return findings.stream().noneMatch(Finding::isError);
    }
}
