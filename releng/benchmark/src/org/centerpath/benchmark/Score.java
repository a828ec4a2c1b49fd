package org.centerpath.benchmark;

/**
 * One solver's judged attempt at one problem.
 *
 * @param megabytes the most memory that its process has had resident so far
 */
record Score(Grade grade, int iterations, double seconds, long megabytes) {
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
                Long.parseLong(words[3]));
    }

    String toLine() {
        return grade + " " + iterations + " " + seconds + " " + megabytes;
    }
}
