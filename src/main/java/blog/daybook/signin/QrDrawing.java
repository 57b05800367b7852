package blog.daybook.signin;

import io.nayuki.qrcodegen.QrCode;

/** A QR code as an SVG path, in a square that is {@code size} units wide. */
public record QrDrawing(int size, String path) {

    /** Scanners need this many blank modules on each side. */
    private static final int MARGIN = 4;

    static QrDrawing of(String text) {
        QrCode code = QrCode.encodeText(text, QrCode.Ecc.LOW);
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < code.size; y++) {
            for (int x = 0; x < code.size; x++) {
                if (code.getModule(x, y)) {
                    path.append('M')
                            .append(x + MARGIN)
                            .append(' ')
                            .append(y + MARGIN)
                            .append("h1v1h-1z");
                }
            }
        }
        return new QrDrawing(code.size + 2 * MARGIN, path.toString());
    }
}
