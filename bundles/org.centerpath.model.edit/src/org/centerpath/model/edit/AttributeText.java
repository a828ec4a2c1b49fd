package org.centerpath.model.edit;

import java.util.Objects;
import java.util.regex.Pattern;
import org.centerpath.model.Numbers;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The model's attributes as people read and type them. */
public final class AttributeText {
    /** 1,000 is a thousand in some countries and one in others. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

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
            return text.isBlank() ? null : Double.valueOf(coefficient(text));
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

    /** A finite number; nothing counts as zero. */
    public static double coefficient(String text) throws InputException {
        double value = text.isBlank() ? 0 : number(text);
        if (!Numbers.isFinite(value)) {
            throw new InputException("This number must be below 1e20 in magnitude.");
        }
        return value;
    }

    /** A number, which may be infinite, with a decimal point or a decimal comma. */
    public static double number(String text) throws InputException {
        String word = text.replace('−', '-').replace('\u00A0', ' ').strip();
        if (AMBIGUOUS.matcher(word).matches()) {
            throw new InputException("'" + word + "' could be " + word.replace(",", "") + " or "
                    + word.replace(',', '.') + ". Write one of those.");
        }
        double value = Numbers.parse(word.replace(',', '.')).orElse(Double.NaN);
        if (Double.isNaN(value)) {
            throw new InputException("'" + word + "' is not a number. Write it like 2.5, -1e-3 or inf.");
        }
        return value;
    }

    private static double limit(String text, double usual, double none) throws InputException {
        double value = text.isBlank() ? usual : number(text);
        if (value == -none) {
            throw new InputException("No number meets this limit. For no limit, write " + Numbers.format(none) + ".");
        }
        return value;
    }
}
