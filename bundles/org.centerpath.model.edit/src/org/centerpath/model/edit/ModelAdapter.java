package org.centerpath.model.edit;

import java.util.function.Consumer;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Passes on the notifications of every element of a model. One instance serves the whole document. */
@NonNullByDefault({})
final class ModelAdapter extends EContentAdapter {
    private final ProblemModel model;
    private final Consumer<Notification> onChange;

    ModelAdapter(ProblemModel model, Consumer<Notification> onChange) {
        this.model = model;
        this.onChange = onChange;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch() && EcoreUtil.getRootContainer((EObject) change.getNotifier()) == model) {
            onChange.accept(change);
        }
    }

    /** Spares the reflective search for children in constraints, terms and variables, which are most of a model. */
    @Override
    protected void setTarget(EObject element) {
        if (element instanceof Constraint constraint) {
            constraint.getTerms().forEach(this::addAdapter);
        } else if (!(element instanceof Term || element instanceof Variable)) {
            super.setTarget(element);
        }
    }

    /**
     * Stays on a removed element, whose notifications are then ignored. A {@link RefillCommand} removes all the elements
     * of a list and puts most of them back, and adapting each of their terms again would make every deletion slow.
     */
    @Override
    protected void removeAdapter(Notifier element, boolean checkContainer, boolean checkResource) {
        // The adapter goes when the element is collected.
    }
}
