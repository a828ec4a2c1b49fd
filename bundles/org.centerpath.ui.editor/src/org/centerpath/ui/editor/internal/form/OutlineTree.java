package org.centerpath.ui.editor.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ObjectiveSense;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.Viewer;

/** The model as a tree. A long list is split into ranges of ranges, so that no branch has more than a hundred children. */
@NonNullByDefault({})
final class OutlineTree implements ITreeContentProvider {
    private static final int FAN_OUT = 100;

    private Optional<ProblemModel> model = Optional.empty();

    /** Up to {@code capacity} elements of one of the model's lists. A capacity of 0 stands for the whole list. */
    record Branch(EReference list, int from, int capacity) {}

    @Override
    public void inputChanged(Viewer viewer, Object old, Object input) {
        model = Optional.ofNullable((ProblemModel) input);
    }

    @Override
    public Object[] getElements(Object input) {
        return new Object[] {
            model.orElseThrow().getObjective(),
            new Branch(ProblemPackage.Literals.PROBLEM_MODEL__VARIABLES, 0, 0),
            new Branch(ProblemPackage.Literals.PROBLEM_MODEL__CONSTRAINTS, 0, 0),
            new Branch(ProblemPackage.Literals.PROBLEM_MODEL__CONFIGURATIONS, 0, 0)
        };
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (!(parent instanceof Branch branch)) {
            return new Object[0];
        }
        int step = step(branch);
        return IntStream.iterate(branch.from(), i -> i < end(branch), i -> i + step)
                .mapToObj(i -> step == 1 ? list(branch).get(i) : new Branch(branch.list(), i, step))
                .toArray();
    }

    @Override
    public boolean hasChildren(Object parent) {
        return parent instanceof Branch branch && end(branch) > branch.from();
    }

    @Override
    public Object getParent(Object element) {
        return null;
    }

    /** The branches above an element, and the element. An element that is in no list has no branches above it. */
    TreePath pathTo(Named element) {
        var path = new ArrayList<Object>();
        if (element.eContainer() == model.orElse(null)
                && element.eContainer() != null
                && element.eContainmentFeature().isMany()) {
            var branch = new Branch(element.eContainmentFeature(), 0, 0);
            int index = list(branch).indexOf(element);
            path.add(branch);
            for (int step = step(branch); step > 1; step /= FAN_OUT) {
                path.add(new Branch(branch.list(), index / step * step, step));
            }
        }
        path.add(element);
        return new TreePath(path.toArray());
    }

    String label(Object node) {
        if (node instanceof Objective objective) {
            return (objective.getSense() == ObjectiveSense.MAXIMIZE ? "Maximise " : "Minimise ") + objective.getName();
        }
        if (!(node instanceof Branch branch)) {
            return ((Named) node).getName();
        }
        if (branch.capacity() > 0) {
            return end(branch) > branch.from()
                    ? label(list(branch).get(branch.from())) + " … "
                            + label(list(branch).get(end(branch) - 1))
                    : "";
        }
        return branch.list().getEReferenceType().getName() + "s (" + end(branch) + ")";
    }

    /** The number of elements under each child of a branch. */
    private int step(Branch branch) {
        int step = 1;
        while (step * FAN_OUT < (branch.capacity() > 0 ? branch.capacity() : end(branch))) {
            step *= FAN_OUT;
        }
        return step;
    }

    private int end(Branch branch) {
        int size = list(branch).size();
        return branch.capacity() > 0 ? Math.min(size, branch.from() + branch.capacity()) : size;
    }

    private List<?> list(Branch branch) {
        return (List<?>) model.orElseThrow().eGet(branch.list());
    }
}
