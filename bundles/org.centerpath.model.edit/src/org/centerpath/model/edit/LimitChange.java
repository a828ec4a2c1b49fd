package org.centerpath.model.edit;

/** A new value for the lower limit, the upper limit or both of a named variable or constraint. */
public record LimitChange(boolean ofVariable, String name, boolean lower, boolean upper, double value) {
    /** The fault to report if the model has no element of this name. */
    public InputException missing() {
        return new InputException(
                "The model has no " + (ofVariable ? "variable" : "constraint") + " '" + name + "' any more.");
    }
}
