package blog.daybook.transfer.model;

import blog.daybook.text.Text;

/** Takes down whatever did not arrive just as it was. */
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
