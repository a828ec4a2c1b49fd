package org.centerpath.linalg.kkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.centerpath.core.Vectors;

/**
 * Iterative refinement that minimises the residual over all its corrections, by generalised conjugate residuals
 * (Eisenstat, Elman and Schultz, 1983). Plain refinement crawls when regularisation or a repaired pivot has changed
 * the matrix much in a few directions; this takes about one step for each, and its residual never grows.
 */
final class Gmres {
    private static final int MAX_STEPS = 10;

    /** A step that leaves more than this share of the residual is futile. */
    private static final double FUTILE = 0.9;

    private static final int MAX_FUTILE_STEPS = 2;

    private final int split;
    private final BiConsumer<double[], double[]> matrix;
    private final BiConsumer<double[], double[]> preconditioner;
    private final double[] residual;

    // Corrections, and the matrix times each. The images are orthonormal in the weighted inner product.
    private final List<double[]> corrections = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();

    private double firstWeight;
    private double secondWeight;
    private double error;

    Gmres(
            int firstBlock,
            int secondBlock,
            BiConsumer<double[], double[]> matrix,
            BiConsumer<double[], double[]> preconditioner) {
        split = firstBlock;
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        residual = new double[firstBlock + secondBlock];
    }

    /** Returns the number of steps taken. */
    int improve(double[] rhs, double[] solution, double firstTolerance, double secondTolerance) {
        firstWeight = 1 / (firstTolerance * firstTolerance);
        secondWeight = 1 / (secondTolerance * secondTolerance);
        matrix.accept(solution, residual);
        for (int i = 0; i < residual.length; i++) {
            residual[i] = rhs[i] - residual[i];
        }
        error = Math.sqrt(dot(residual, residual));
        int steps = 0;
        int futile = 0;
        while (error > 1 && steps < MAX_STEPS && futile < MAX_FUTILE_STEPS) {
            double before = error;
            step(steps++, solution);
            futile = error <= FUTILE * before ? 0 : futile + 1;
        }
        return steps;
    }

    double error() {
        return error;
    }

    private void step(int index, double[] solution) {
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
            Vectors.add(-overlap, images.get(k), image);
            Vectors.add(-overlap, corrections.get(k), correction);
        }
        double length = Math.sqrt(dot(image, image));
        if (!(length > 1e-8 * before)) {
            Arrays.fill(image, 0);
            Arrays.fill(correction, 0);
            return;
        }
        for (int i = 0; i < image.length; i++) {
            image[i] /= length;
            correction[i] /= length;
        }
        double share = dot(residual, image);
        Vectors.add(share, correction, solution);
        Vectors.add(-share, image, residual);
        error = Math.sqrt(dot(residual, residual));
    }

    private double dot(double[] u, double[] v) {
        double first = 0;
        for (int i = 0; i < split; i++) {
            first += u[i] * v[i];
        }
        double second = 0;
        for (int i = split; i < u.length; i++) {
            second += u[i] * v[i];
        }
        return firstWeight * first + secondWeight * second;
    }
}
