package org.modewatch.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;

/** The token, and the cookie that stands for it in a browser until the server stops. */
final class Credentials {
    private static final String BEARER = "Bearer ";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String token;
    private final String cookieName;
    private final String session;

    /** An empty token admits everyone. */
    Credentials(String token, int port) {
        this.token = token;
        cookieName = "modewatch-" + port; // browsers share cookies among the ports of a host
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        session = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }

    boolean areNeeded() {
        return !token.isEmpty();
    }

    boolean admit(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        Cookie[] cookies = request.getCookies();
        return !areNeeded()
                || (header != null
                        && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                        && same(header.substring(BEARER.length()), token))
                || (cookies != null
                        && Arrays.stream(cookies)
                                .anyMatch(cookie ->
                                        cookie.getName().equals(cookieName) && same(cookie.getValue(), session)));
    }

    /** Returns the value of a Set-Cookie header, if {@code offered} is the token. */
    String cookieFor(String offered, boolean secure) {
        if (areNeeded() && !same(offered, token)) {
            throw new Refusal(401, "that is not the token");
        }
        return cookieName + "=" + session + "; Path=/; HttpOnly; SameSite=Strict" + (secure ? "; Secure" : "");
    }

    /** Takes a time that depends on the length of {@code offered} alone. */
    private static boolean same(String offered, String secret) {
        return MessageDigest.isEqual(offered.getBytes(UTF_8), secret.getBytes(UTF_8));
    }
}
