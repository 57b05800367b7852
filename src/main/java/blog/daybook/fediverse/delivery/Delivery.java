package blog.daybook.fediverse.delivery;

/** One activity for one inbox. */
record Delivery(String inbox, Outgoing activity) {}
