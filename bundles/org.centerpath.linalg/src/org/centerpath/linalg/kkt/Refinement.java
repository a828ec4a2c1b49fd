package org.centerpath.linalg.kkt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.parallel.Partition;

/**
 * Iterative refinement that minimises the residual over all its corrections, by generalised conjugate residuals
 * (Eisenstat, Elman and Schultz, 1983). Plain refinement crawls when regularisation or a repaired pivot has changed
 * the matrix much in a few directions; this takes about one step for each.
 */
final class Refinement {
    /** Each step keeps two vectors, and a factor that needs more steps is better renewed. */
    private static final int MAX_STEPS = 10;

    /** A step that leaves more than this share of the residual is futile. */
    private static final double FUTILE = 0.8;

    private static final int MAX_FUTILE_STEPS = 2;

    /** An image with less than this share outside the span of the earlier ones is rounding error. */
    private static final double INDEPENDENT = 1e-8;

    private final int split;
    private final Partition elements;
    private final BiConsumer<double[], double[]> matrix;
    private final BiConsumer<double[], double[]> preconditioner;
    private final double[] residual;
    private final double[] trial;

    // Corrections, and the matrix times each. The images are orthonormal in the weighted inner product.
    private final List<double[]> corrections = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();

    private double firstWeight;
    private double secondWeight;
    private double error;

    Refinement(
            int firstBlock,
            int secondBlock,
            Workers workers,
            BiConsumer<double[], double[]> matrix,
            BiConsumer<double[], double[]> preconditioner) {
        split = firstBlock;
        elements = Partition.of(firstBlock + secondBlock, workers);
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        residual = new double[firstBlock + secondBlock];
        trial = new double[residual.length];
    }

    /** Returns the number of steps taken. A step changes the solution only if it lowers the true residual. */
    int improve(double[] rhs, double[] solution, double firstTolerance, double secondTolerance) {
        firstWeight = 1 / (firstTolerance * firstTolerance);
        secondWeight = 1 / (secondTolerance * secondTolerance);
        error = measure(rhs, solution);
        int steps = 0;
        for (int futile = 0; error > 1 && steps < MAX_STEPS && futile < MAX_FUTILE_STEPS; steps++) {
            if (steps == 0) {
                Vectors.copy(solution, trial);
            }
            if (!extendBasis(steps)) {
                return steps + 1;
            }
            elements.add(dot(residual, images.get(steps)), corrections.get(steps), trial);
            double trialError = measure(rhs, trial);
            futile = trialError <= FUTILE * error ? 0 : futile + 1;
            if (trialError < error) {
                error = trialError;
                Vectors.copy(trial, solution);
            }
        }
        return steps;
    }

    double error() {
        return error;
    }

    private double measure(double[] rhs, double[] solution) {
        matrix.accept(solution, residual);
        return Math.sqrt(elements.sum((from, to) -> {
            for (int i = from; i < to; i++) {
                residual[i] = rhs[i] - residual[i];
            }
            return dot(residual, residual, from, to);
        }));
    }

    /** Adds the correction for the present residual, unless it brings nothing new. */
    private boolean extendBasis(int index) {
        if (index == corrections.size()) {
            corrections.add(new double[residual.length]);
            images.add(new double[residual.length]);
        }
        double[] correction = corrections.get(index);
        double[] image = images.get(index);
        preconditioner.accept(residual, correction);
        matrix.accept(correction, image);
        double before = Math.sqrt(dot(image, image));
        for (int k = 0; k < index; k++) {
            double overlap = dot(image, images.get(k));
            elements.add(-overlap, images.get(k), image);
            elements.add(-overlap, corrections.get(k), correction);
        }
        double length = Math.sqrt(dot(image, image));
        elements.forEach((from, to) -> {
            for (int i = from; i < to; i++) {
                image[i] /= length;
                correction[i] /= length;
            }
        });
        return length > INDEPENDENT * before;
    }

    private double dot(double[] u, double[] v) {
        return elements.sum((from, to) -> dot(u, v, from, to));
    }

    private double dot(double[] u, double[] v, int from, int to) {
        return firstWeight * Partition.dot(u, v, from, Math.min(to, split))
                + secondWeight * Partition.dot(u, v, Math.max(from, split), to);
    }
}
