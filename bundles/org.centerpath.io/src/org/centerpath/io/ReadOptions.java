package org.centerpath.io;

import org.centerpath.core.Checkpoint;

/**
 * How to read a model.
 *
 * @param relax whether to read the continuous relaxation of a model with integer, semi-continuous or SOS parts,
 *     which is otherwise refused
 * @param checkpoint is checked now and then, and stops the reading by throwing an exception, which reaches the caller
 */
public record ReadOptions(boolean relax, Checkpoint checkpoint) {
    /** Relaxes nothing and never stops. */
    public static final ReadOptions DEFAULT = new ReadOptions(false, Checkpoint.NONE);
}
