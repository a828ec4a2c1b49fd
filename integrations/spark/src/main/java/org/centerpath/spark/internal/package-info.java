/**
 * How tasks reach Spark's executors. The driver reads the models and writes the rows. {@link Dispatcher} decides what is
 * sent when, {@link SparkJobs} sends it, and {@link SweepTasks} and {@link BenchTasks} say what a task is.
 */
@NonNullByDefault
package org.centerpath.spark.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
