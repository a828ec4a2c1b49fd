package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;

/** Short ways to read a model and to state what it should be. */
final class Models {
    static final ReadOptions RELAX = new ReadOptions(true, Checkpoint.NONE);

    private Models() {}

    static Model read(String name, String text) throws ModelException {
        return ModelFiles.read(name, text, ReadOptions.DEFAULT);
    }

    /** Reads text in which a bar stands for a line end. */
    static Model lines(String name, String text) throws ModelException {
        return ModelFiles.read(name, text.replace('|', '\n'), RELAX);
    }

    /** Asserts a refusal's place, as line:column, and a phrase of its message. */
    static ModelException refused(String name, String text, String place, String phrase) {
        ModelException e = assertThrows(ModelException.class, () -> read(name, text.replace('|', '\n')));
        assertEquals(place, e.diagnostic().line() + ":" + e.diagnostic().column(), e.getMessage());
        assertTrue(e.diagnostic().message().contains(phrase), e.getMessage());
        assertFalse(e.diagnostic().remedy().isEmpty());
        return e;
    }

    /** The problem on one line: {@code min 2x 3y +7 Q(x,y)=1; row: 1x 1y [4,]; x [,5]}. */
    static String algebra(Model model) {
        Problem p = model.problem();
        List<String> names = p.variableNames();
        var text = new StringBuilder(p.sense() == Sense.MINIMIZE ? "min" : "max");
        for (int j = 0; j < p.variables(); j++) {
            text.append(' ').append(number(p.cost(j))).append(names.get(j));
        }
        text.append(p.constant() == 0 ? "" : " +" + number(p.constant()));
        for (int j = 0; j < p.variables(); j++) {
            for (int i = j; i < p.variables(); i++) {
                double q = p.hessian().get(i, j);
                text.append(q == 0 ? "" : " Q(" + names.get(j) + "," + names.get(i) + ")=" + number(q));
            }
        }
        SparseMatrix rows = p.matrix().transpose();
        for (int i = 0; i < p.constraints(); i++) {
            text.append("; ").append(p.constraintNames().get(i)).append(':');
            for (int k = rows.begin(i); k < rows.end(i); k++) {
                text.append(' ').append(number(rows.value(k))).append(names.get(rows.row(k)));
            }
            text.append(interval(p.rowBounds(), i));
        }
        for (int j = 0; j < p.variables(); j++) {
            String interval = interval(p.bounds(), j);
            text.append(interval.equals(" [0,]") ? "" : "; " + names.get(j) + interval);
        }
        return text.toString();
    }

    private static String interval(Bounds bounds, int k) {
        return " [" + number(bounds.lower(k)) + "," + number(bounds.upper(k)) + "]";
    }

    private static String number(double value) {
        return Double.isInfinite(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
