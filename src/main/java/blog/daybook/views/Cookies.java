package blog.daybook.views;

import blog.daybook.site.Addresses;
import java.time.Duration;
import org.springframework.http.ResponseCookie;

final class Cookies {

    private Cookies() {}

    /** The value of a Set-Cookie header for a cookie that stays within the blog and away from scripts. */
    static String of(String name, String value, Duration life, Addresses addresses) {
        return ResponseCookie.from(name, value)
                .path(addresses.subPath() + "/")
                .maxAge(life)
                .httpOnly(true)
                .secure(addresses.isSecure())
                .sameSite("Lax")
                .build()
                .toString();
    }
}
