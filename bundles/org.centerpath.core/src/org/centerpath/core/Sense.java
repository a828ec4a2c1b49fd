package org.centerpath.core;

/** Whether the objective is to be made small or large. */
public enum Sense {
    MINIMIZE,
    MAXIMIZE;

    /** The factor, 1 or −1, that turns the objective into one to minimise. */
    public double sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
