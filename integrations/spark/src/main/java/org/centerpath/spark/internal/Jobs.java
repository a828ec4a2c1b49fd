package org.centerpath.spark.internal;

import java.util.function.Consumer;
import org.centerpath.core.Checkpoint;

/** Where the {@link Dispatcher} sends its batches. The checkpoint stops it if the user or the cluster does. */
interface Jobs extends Checkpoint {
    /** How a batch ended. */
    sealed interface End {}

    /** It ran. */
    record Answered(Batch.Answers answers) implements End {}

    /** Its executor was lost, or else its task threw. */
    record Broken(boolean isExecutorLost, String reason) implements End {}

    /** How many batches can run at once, as the cluster is now. */
    int slots();

    /** Queues a batch. The listener hears of its end once, on any thread. */
    void submit(Batch batch, Consumer<End> listener);
}
