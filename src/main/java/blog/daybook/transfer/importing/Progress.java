package blog.daybook.transfer.importing;

/** Is told how far an import has got. */
@FunctionalInterface
public interface Progress {

    Progress NONE = (done, total) -> {};

    /** The total is 0 while the export is still being checked. */
    void at(long done, long total);
}
