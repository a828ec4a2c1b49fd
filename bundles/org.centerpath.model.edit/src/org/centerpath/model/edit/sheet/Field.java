package org.centerpath.model.edit.sheet;

import java.util.Comparator;
import java.util.Set;
import java.util.function.Function;
import org.centerpath.model.edit.AttributeText;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.sheet.Column.Content;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;

/**
 * A column of a list of elements.
 *
 * @param attributes what it states of an element
 */
record Field<T extends Named>(
        Column column, Function<T, String> text, Setter<T> setter, Comparator<T> order, Set<EAttribute> attributes) {
    private static final int NAME_WIDTH = 18;
    private static final int NUMBER_WIDTH = 11;
    private static final int TEXT_WIDTH = 14;

    @FunctionalInterface
    interface Setter<T> {
        void set(Edits edits, T element, String text) throws InputException;
    }

    static <T extends Named> Field<T> name() {
        return attribute(new Column("Name", Content.NAME, NAME_WIDTH), Literals.NAMED__NAME, byText(Named::getName));
    }

    static <T extends Named> Field<T> description() {
        return attribute(
                new Column("Description", Content.TEXT, TEXT_WIDTH),
                Literals.NAMED__DESCRIPTION,
                byText(Named::getDescription));
    }

    static <T extends Named> Field<T> number(String heading, EAttribute attribute) {
        return attribute(
                numbers(heading),
                attribute,
                Comparator.comparingDouble(
                        element -> element.eGet(attribute) instanceof Double value ? value : Double.NaN));
    }

    static Column numbers(String heading) {
        return new Column(heading, Content.NUMBER, NUMBER_WIDTH);
    }

    static <T> Comparator<T> byText(Function<T, String> key) {
        return Comparator.comparing(key, Field::compareNaturally);
    }

    /** Ignores letter case, and puts x2 before x10. */
    private static int compareNaturally(String a, String b) {
        int i = 0;
        while (i < a.length()
                && i < b.length()
                && Character.toLowerCase(a.charAt(i)) == Character.toLowerCase(b.charAt(i))) {
            i++;
        }
        int digitsOfA = digits(a, i);
        int digitsOfB = digits(b, i);
        boolean inNumbers = digitsOfA > 0 && digitsOfB > 0 || i > 0 && digits(a, i - 1) > 0;
        if (inNumbers && digitsOfA != digitsOfB) {
            return digitsOfA - digitsOfB;
        }
        return a.compareToIgnoreCase(b);
    }

    private static int digits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - from;
    }

    private static <T extends Named> Field<T> attribute(Column column, EAttribute attribute, Comparator<T> order) {
        return new Field<>(
                column,
                element -> AttributeText.of(element, attribute),
                (edits, element, text) -> edits.set(element, attribute, text),
                order,
                Set.of(attribute));
    }
}
