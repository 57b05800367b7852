package blog.daybook.database.backup;

/** The event on which a component stores what it has so far kept only in memory, so that the backup holds it. */
public record BackupStarting() {}
