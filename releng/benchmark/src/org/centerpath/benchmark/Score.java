package org.centerpath.benchmark;

/**
 * One solver's judged attempt at one problem.
 *
 * @param seconds the least time of its solves
 * @param medianSeconds their median, or the greater of two
 * @param megabytes the most memory that its process has had resident so far
 */
record Score(Grade grade, int iterations, double seconds, double medianSeconds, long megabytes) {
    enum Grade {
        RIGHT,
        /** A verdict that the reference contradicts. */
        WRONG,
        NO_VERDICT,
        /** The solver does not take this kind of problem. */
        SKIPPED
    }

    static Score parse(String line) {
        String[] words = line.split(" ");
        return new Score(
                Grade.valueOf(words[0]),
                Integer.parseInt(words[1]),
                Double.parseDouble(words[2]),
                Double.parseDouble(words[3]),
                Long.parseLong(words[4]));
    }

    String toLine() {
        return grade + " " + iterations + " " + seconds + " " + medianSeconds + " " + megabytes;
    }
}
