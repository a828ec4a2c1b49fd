package org.centerpath.model.edit;

import java.util.Objects;
import java.util.regex.Pattern;
import org.centerpath.model.Numbers;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Variable;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.TableException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The model's attributes as people read and type them. */
public final class AttributeText {
    private static final Pattern NO_LIMIT = Pattern.compile("(?i)no (limit|bound)|un(limited|bounded|restricted)|free");

    private AttributeText() {}

    public static String of(EObject element, EAttribute attribute) {
        Object value = element.eGet(attribute);
        return value instanceof Double number ? Numbers.format(number) : Objects.toString(value, "");
    }

    static @Nullable Object parse(Named element, EAttribute attribute, String text) throws InputException {
        if (attribute == Literals.BOUNDED__LOWER) {
            double none = Double.NEGATIVE_INFINITY;
            return limit(text, element instanceof Variable ? 0 : none, none);
        } else if (attribute == Literals.BOUNDED__UPPER) {
            return limit(text, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        } else if (attribute == Literals.VARIABLE__START) {
            return CellNumbers.isVacant(text.strip()) ? null : Double.valueOf(coefficient(text));
        } else if (attribute == Literals.OBJECTIVE__CONSTANT) {
            return coefficient(text);
        } else if (attribute == Literals.NAMED__DESCRIPTION) {
            return text.replace("\r\n", "\n");
        }
        try {
            return EcoreUtil.createFromString(attribute.getEAttributeType(), text.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException("'" + text + "' is not a value of " + attribute.getName() + ".");
        }
    }

    /** A finite number. Blank text or a dash counts as zero. */
    public static double coefficient(String text) throws InputException {
        double value = CellNumbers.isVacant(text.strip()) ? 0 : number(text);
        if (!Numbers.isFinite(value)) {
            throw new InputException("This number must be below 1e20 in magnitude.");
        }
        return value;
    }

    /** A number as a spreadsheet's cell may show it. A magnitude of 1e20 or more is infinite. */
    public static double number(String text) throws InputException {
        try {
            double value = CellNumbers.ALONE.read(text);
            return Numbers.isFinite(value) ? value : value * Double.POSITIVE_INFINITY;
        } catch (TableException e) {
            throw new InputException(e.reason() + " " + e.remedy());
        }
    }

    /** @param none the infinity that stands for no limit on this side */
    private static double limit(String text, double ifBlank, double none) throws InputException {
        if (NO_LIMIT.matcher(text.strip()).matches()) {
            return none;
        }
        double value = CellNumbers.isVacant(text.strip()) ? ifBlank : number(text);
        if (value == -none) {
            throw new InputException("No number meets this limit. For no limit, write " + Numbers.format(none) + ".");
        }
        return value;
    }
}
