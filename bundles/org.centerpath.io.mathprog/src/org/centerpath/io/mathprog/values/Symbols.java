package org.centerpath.io.mathprog.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.centerpath.io.mathprog.syntax.Lexer;
import org.centerpath.io.mathprog.syntax.Token;

/**
 * Gives each number and string that serves as a subscript one {@code int}, so that equal symbols have equal codes. A
 * whole number from 0 up is its own code. Any other symbol has the complement of its index in a table.
 */
public final class Symbols {
    private final Map<Object, Integer> codes = new HashMap<>();
    /** NaN stands for a string. */
    private double[] numbers = new double[64];

    private final List<String> texts = new ArrayList<>();

    public int of(double number) {
        int whole = (int) number;
        if (whole == number && whole >= 0) {
            return whole;
        }
        Integer code = codes.get(number);
        return code != null ? code : add(number, number, NumberText.of(number));
    }

    public int of(String text) {
        Integer code = codes.get(text);
        return code != null ? code : add(text, Double.NaN, text);
    }

    /** The symbol of a literal, or of an item among data. */
    public int of(Token item) {
        return item.kind() == Token.Kind.NUMBER ? of(item.number()) : of(item.text());
    }

    private int add(Object key, double number, String text) {
        int index = texts.size();
        if (index == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * index);
        }
        numbers[index] = number;
        texts.add(text);
        codes.put(key, ~index);
        return ~index;
    }

    public boolean isNumber(int symbol) {
        return !Double.isNaN(number(symbol));
    }

    /** The value of a number, or NaN for a string. */
    public double number(int symbol) {
        return symbol >= 0 ? symbol : numbers[~symbol];
    }

    /** A string as it is, or a number with 15 digits. */
    public String text(int symbol) {
        return symbol >= 0 ? Integer.toString(symbol) : texts.get(~symbol);
    }

    /** The texts of all symbols but the whole numbers from 0 up. */
    public List<String> texts() {
        return Collections.unmodifiableList(texts);
    }

    /** Numbers come before strings. */
    public int compare(int left, int right) {
        if (isNumber(left) != isNumber(right)) {
            return isNumber(left) ? -1 : 1;
        }
        return isNumber(left)
                ? Double.compare(number(left), number(right))
                : text(left).compareTo(text(right));
    }

    /** A symbol as a name or {@code display} shows it: in quotes, unless it is a number or a plain word. */
    public String spelling(int symbol) {
        String text = text(symbol);
        return isNumber(symbol) || Lexer.isPlain(text) ? text : "'" + text.replace("'", "''") + "'";
    }

    /** A tuple such as {@code (a,1)}. A single symbol has no parentheses. */
    public String spelling(int[] tuple, int from, int length) {
        return length == 1 ? spelling(tuple[from]) : join("(", tuple, from, length, ")");
    }

    /** A member's name, such as {@code ship[a,1]}. */
    public String name(String family, int[] subscripts, int from, int length) {
        return length == 0 ? family : join(family + "[", subscripts, from, length, "]");
    }

    private String join(String opening, int[] tuple, int from, int length, String closing) {
        return Arrays.stream(tuple, from, from + length)
                .mapToObj(this::spelling)
                .collect(Collectors.joining(",", opening, closing));
    }
}
