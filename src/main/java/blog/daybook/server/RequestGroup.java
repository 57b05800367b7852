package blog.daybook.server;

/** Each group of requests has threads and a queue of its own, so that a crowd in one holds up no other. */
enum RequestGroup {
    /** Pages, feeds, sitemaps, searches and JSON for anyone. */
    READERS,
    /** Writes by anyone. They may wait for the database's write lock, which readers never do. */
    READER_FORMS,
    /** Media and assets. Opening one takes little memory, but may wait for the object store. */
    FILES,
    HEALTH,
    /** Deliveries from the fediverse, which may wait for the server that has their sender's key. */
    INBOX,
    /** The sign-in pages, and requests with a password or a session that has yet to be checked. */
    SIGN_INS,
    /** Requests from authors whose password or session is known to be right. */
    AUTHORS,
    /** Backups and exports, which take long to make. */
    DOWNLOADS
}
