package blog.daybook.transfer.formats.markdown.files;

/**
 * A piece of JavaScript or Python source.
 *
 * @param text for a string, its value
 * @param indent the width of the white space before it if it is the first on its line; otherwise -1
 */
record Token(Type type, String text, int indent) {

    enum Type {
        STRING,
        /** A string that has expressions in it. */
        TEMPLATE,
        WORD,
        MARK
    }

    boolean is(String wordOrMark) {
        return (type == Type.WORD || type == Type.MARK) && text.equals(wordOrMark);
    }

    boolean isMarkAmong(String marks) {
        return type == Type.MARK && text.length() == 1 && marks.contains(text);
    }

    boolean startsLine() {
        return indent >= 0;
    }

    String source() {
        return type == Type.STRING || type == Type.TEMPLATE ? '"' + text + '"' : text;
    }
}
