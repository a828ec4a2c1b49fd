package org.centerpath.cli.cluster;

import java.util.Map;
import java.util.function.Consumer;
import org.centerpath.analysis.Monitor;

/**
 * Which cluster a command wants, and how the command follows the work.
 *
 * @param settings the cluster's own, which win over those in its files
 * @param variables the command's environment variables
 * @param mostThreads limits a solve whose task was given more cores
 * @param notices hears a sentence when the work waits or a machine fails
 */
public record ClusterRequest(
        String master,
        Map<String, String> settings,
        Map<String, String> variables,
        int mostThreads,
        Monitor monitor,
        Consumer<String> notices) {}
