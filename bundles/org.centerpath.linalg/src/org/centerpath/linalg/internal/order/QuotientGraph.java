package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import org.centerpath.linalg.internal.Permutations;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * Elimination by approximate minimum degree, after Amestoy, Davis and Duff.
 *
 * <p>An eliminated vertex p becomes an <i>element</i>, whose list Lₚ holds the clique that it leaves. The list of a
 * <i>variable</i> i holds its elements Eᵢ and then its remaining neighbours Aᵢ. Once p is eliminated, each i in Lₚ has
 * a degree of at most |Aᵢ| + |Lₚ \ i| + Σ |Lₑ \ Lₚ| over its other elements e. Sizes count weights.
 */
public final class QuotientGraph {
    private static final int NONE = -1;
    private static final long ABSORBED = 0;

    private final int candidates;
    private final ListPool pool;
    private final int[] items;
    private final int[] start;
    private final int[] length;
    private final int[] elementCount;
    /** The rows in a variable: negated while it is in Lₚ, and zero once it is merged or eliminated. */
    private final int[] weight;
    /** For a variable the bound on its degree, and for an element |Lₑ|. */
    private final int[] degree;
    /** For an element that meets Lₚ, stamp + |Lₑ \ Lₚ|. Other live ones are below the stamp. */
    private final long[] mark;
    /** Links the vertices of each supervariable in a ring. */
    private final int[] nextMember;

    private final int[] hashHead;
    private final int[] hashNext;
    private final int[] hashOf;
    private final DegreeLists queue;
    private final int totalWeight;
    private final int[] order;
    private int ordered;
    private int remainingWeight;
    private long stamp = 2;
    private long work;

    private QuotientGraph(WeightedGraph graph, int candidates) {
        int n = graph.size();
        this.candidates = candidates;
        pool = new ListPool(graph);
        items = pool.items;
        start = pool.start;
        length = pool.length;
        elementCount = new int[n];
        weight = graph.weights().clone();
        degree = new int[n];
        mark = new long[n];
        Arrays.fill(mark, 1);
        nextMember = Permutations.identity(n);
        hashHead = new int[2 * Integer.highestOneBit(n)];
        Arrays.fill(hashHead, NONE);
        hashNext = new int[n];
        hashOf = new int[n];
        totalWeight = graph.totalWeight();
        remainingWeight = totalWeight;
        queue = new DegreeLists(n, totalWeight);
        order = new int[candidates];
    }

    /** Orders the first {@code candidates} vertices. The others are a halo: they count in degrees, but are never eliminated. */
    public static int[] order(WeightedGraph graph, int candidates, ThrottledCheckpoint throttle) {
        return new QuotientGraph(graph, candidates).eliminateAll(throttle);
    }

    private int[] eliminateAll(ThrottledCheckpoint throttle) {
        for (int i = 0; i < candidates; i++) {
            for (int k = start[i], end = k + length[i]; k < end; k++) {
                degree[i] += weight[items[k]];
            }
            queue.add(i, degree[i]);
        }
        while (ordered < candidates) {
            work = 1;
            eliminate(queue.removeLowest());
            throttle.advance(work);
        }
        return order;
    }

    private void eliminate(int pivot) {
        emit(pivot);
        formElement(pivot);
        int begin = start[pivot];
        int end = begin + length[pivot];
        for (int k = begin; k < end; k++) {
            discountFromElements(items[k]);
        }
        for (int k = begin; k < end; k++) {
            updateVariable(items[k], pivot);
        }
        stamp += totalWeight + 1L;
        for (int k = begin; k < end; k++) {
            mergeIndistinguishable(items[k]);
        }
        requeue(pivot);
    }

    /** Puts the vertices of a supervariable next in the order. */
    private void emit(int variable) {
        int member = variable;
        do {
            order[ordered++] = member;
            member = nextMember[member];
        } while (member != variable);
        remainingWeight -= Math.abs(weight[variable]);
        weight[variable] = 0;
    }

    /** Lₚ = Aₚ ∪ ⋃ Lₑ over the pivot's elements, which it absorbs. */
    private void formElement(int pivot) {
        int end = pool.reserve(Math.min(degree[pivot], weight.length));
        int firstVariable = start[pivot] + elementCount[pivot];
        for (int k = start[pivot]; k < firstVariable; k++) {
            int element = items[k];
            end = gather(start[element], start[element] + length[element], end);
            absorb(element);
        }
        pool.commit(pivot, gather(firstVariable, start[pivot] + length[pivot], end));
    }

    private int gather(int from, int to, int destination) {
        int end = destination;
        for (int k = from; k < to; k++) {
            int i = items[k];
            if (weight[i] > 0) {
                weight[i] = -weight[i];
                items[end++] = i;
                if (i < candidates) {
                    queue.remove(i);
                }
            }
        }
        return end;
    }

    private void absorb(int element) {
        mark[element] = ABSORBED;
        length[element] = 0;
    }

    /** Takes a variable of Lₚ off the size of each of its elements, which leaves |Lₑ \ Lₚ| when all have done so. */
    private void discountFromElements(int i) {
        int rows = -weight[i];
        for (int k = start[i], end = k + elementCount[i]; k < end; k++) {
            int element = items[k];
            long current = mark[element];
            if (current != ABSORBED) {
                mark[element] = (current >= stamp ? current : stamp + degree[element]) - rows;
            }
        }
        work += length[i];
    }

    /** Prunes the list of a variable of Lₚ, and bounds its degree outside Lₚ. */
    private void updateVariable(int i, int pivot) {
        int begin = start[i];
        int firstVariable = begin + elementCount[i];
        int kept = begin;
        long outside = 0;
        int hash = 0;
        for (int k = begin; k < firstVariable; k++) {
            int element = items[k];
            long beyond = mark[element] - stamp;
            if (beyond > 0) {
                outside += beyond;
                hash += element;
                items[kept++] = element;
            } else {
                absorb(element); // aggressively: Lₑ ⊆ Lₚ
            }
        }
        int elementsEnd = kept;
        for (int k = firstVariable, end = begin + length[i]; k < end; k++) {
            int j = items[k];
            if (weight[j] > 0) {
                outside += weight[j];
                hash += j;
                items[kept++] = j;
            }
        }
        if (kept == begin && i < candidates) {
            length[i] = 0;
            emit(i); // mass elimination: it has no neighbour outside Lₚ
            return;
        }
        degree[i] = (int) Math.min(degree[i], outside);
        prepend(i, pivot, elementsEnd, kept);
        fileByHash(i, hash);
    }

    /** Makes the pivot a variable's first element. There is room, as the list lost the pivot or one of its elements. */
    private void prepend(int i, int pivot, int elementsEnd, int end) {
        int begin = start[i];
        items[end] = items[elementsEnd];
        items[elementsEnd] = items[begin];
        items[begin] = pivot;
        elementCount[i] = elementsEnd - begin + 1;
        length[i] = end - begin + 1;
    }

    private void fileByHash(int i, int hash) {
        if (i < candidates) {
            int bucket = hash & (hashHead.length - 1);
            hashOf[i] = hash;
            hashNext[i] = hashHead[bucket];
            hashHead[bucket] = i;
        }
    }

    /** Empties a variable's hash bucket, joining those with equal lists into supervariables. */
    private void mergeIndistinguishable(int variable) {
        if (weight[variable] == 0 || variable >= candidates) {
            return;
        }
        int bucket = hashOf[variable] & (hashHead.length - 1);
        for (int i = hashHead[bucket]; i != NONE; i = hashNext[i]) {
            if (weight[i] != 0 && hashNext[i] != NONE) {
                mergeInto(i);
            }
        }
        hashHead[bucket] = NONE;
    }

    private void mergeInto(int i) {
        boolean marked = false;
        for (int j = hashNext[i]; j != NONE; j = hashNext[j]) {
            if (hashOf[j] != hashOf[i] || length[j] != length[i]) {
                continue;
            }
            for (int k = start[i] + 1; !marked && k < start[i] + length[i]; k++) {
                mark[items[k]] = stamp;
            }
            marked = true;
            if (isListMarked(j)) {
                weight[i] += weight[j];
                weight[j] = 0;
                length[j] = 0;
                int after = nextMember[i];
                nextMember[i] = nextMember[j];
                nextMember[j] = after;
            }
        }
        stamp++;
    }

    private boolean isListMarked(int j) {
        for (int k = start[j] + 1, end = start[j] + length[j]; k < end; k++) {
            if (mark[items[k]] != stamp) {
                return false;
            }
        }
        return true;
    }

    /** Drops from Lₚ what was merged or eliminated, and queues the rest under their new degrees. */
    private void requeue(int pivot) {
        int begin = start[pivot];
        int kept = begin;
        int size = 0;
        for (int k = begin, end = begin + length[pivot]; k < end; k++) {
            int i = items[k];
            if (weight[i] != 0) {
                weight[i] = -weight[i];
                size += weight[i];
                items[kept++] = i;
            }
        }
        length[pivot] = kept - begin;
        degree[pivot] = size;
        for (int k = begin; k < kept; k++) {
            int i = items[k];
            if (i < candidates) {
                degree[i] = Math.min(degree[i] + size, remainingWeight) - weight[i];
                queue.add(i, degree[i]);
            }
        }
    }
}
