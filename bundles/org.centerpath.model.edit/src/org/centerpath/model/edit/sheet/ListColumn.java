package org.centerpath.model.edit.sheet;

import java.util.Comparator;
import java.util.Set;
import java.util.function.Function;
import org.centerpath.model.edit.AttributeText;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.sheet.SheetColumn.Content;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;

/**
 * A column of a {@link ListSheet}: how to show, set and sort one property of the elements.
 *
 * @param attributes the attributes that the column shows
 */
record ListColumn<T extends Named>(
        SheetColumn column,
        Function<T, String> text,
        Setter<T> setter,
        Comparator<T> order,
        Set<EAttribute> attributes) {
    private static final int NAME_WIDTH = 16;
    private static final int NUMBER_WIDTH = 8;
    private static final int TEXT_WIDTH = 14;

    @FunctionalInterface
    interface Setter<T> {
        void set(Edits edits, T element, String text) throws InputException;
    }

    static <T extends Named> ListColumn<T> name() {
        return attribute(
                new SheetColumn("Name", Content.NAME, NAME_WIDTH), Literals.NAMED__NAME, byText(Named::getName));
    }

    static <T extends Named> ListColumn<T> description() {
        return attribute(
                new SheetColumn("Description", Content.TEXT, TEXT_WIDTH),
                Literals.NAMED__DESCRIPTION,
                byText(Named::getDescription));
    }

    static <T extends Named> ListColumn<T> number(String heading, EAttribute attribute) {
        return attribute(
                numbers(heading),
                attribute,
                Comparator.comparingDouble(
                        element -> element.eGet(attribute) instanceof Double value ? value : Double.NaN));
    }

    static SheetColumn numbers(String heading) {
        return new SheetColumn(heading, Content.NUMBER, NUMBER_WIDTH);
    }

    static <T> Comparator<T> byText(Function<T, String> key) {
        return Comparator.comparing(key, ListColumn::compareNaturally);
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

    private static <T extends Named> ListColumn<T> attribute(
            SheetColumn column, EAttribute attribute, Comparator<T> order) {
        return new ListColumn<>(
                column,
                element -> AttributeText.of(element, attribute),
                (edits, element, text) -> edits.set(element, attribute, text),
                order,
                Set.of(attribute));
    }
}
