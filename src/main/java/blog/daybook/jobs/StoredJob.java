package blog.daybook.jobs;

/**
 * A row of the queue.
 *
 * @param attempts how often it has been claimed. This also identifies the claim, so a node that has lost its lease
 *     cannot change the job any more.
 */
record StoredJob(long id, String payload, int attempts) {}
