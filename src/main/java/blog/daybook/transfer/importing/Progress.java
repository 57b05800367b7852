package blog.daybook.transfer.importing;

/** Hears how far an import is. */
@FunctionalInterface
public interface Progress {

    Progress UNHEARD = (done, total) -> {};

    /** The total is 0 while the export is still being checked. */
    void at(long done, long total);
}
