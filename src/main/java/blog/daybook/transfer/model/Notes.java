package blog.daybook.transfer.model;

import blog.daybook.text.Text;

/** Collects notes for the import's report about anything that was skipped or altered. */
@FunctionalInterface
public interface Notes {

    Notes IGNORED = (reason, place, detail) -> {};

    void add(Reason reason, String place, String detail);

    default At at(String place) {
        return new At(this, place);
    }

    default At at(String file, long line, String title) {
        return at(file + ":" + line + " “" + Text.cut(Text.line(title), 60) + "”");
    }

    /** The notes about one place. */
    record At(Notes notes, String place) {

        public void add(Reason reason, String detail) {
            notes.add(reason, place, detail);
        }
    }
}
