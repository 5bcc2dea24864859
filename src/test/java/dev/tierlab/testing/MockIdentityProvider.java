package dev.tierlab.testing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** An OpenID Connect provider on loopback that vouches, without asking, for whomever the test names. */
public final class MockIdentityProvider implements AutoCloseable {
    public static final String CLIENT = "tierlab";

    private static final RSAKey KEY = newKey();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private volatile Map<String, Object> person = Map.of();
    private volatile String nonce = "";
    private volatile boolean down;

    private static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    public MockIdentityProvider() throws IOException {
        serve(
                "/.well-known/openid-configuration",
                exchange -> reply(
                        exchange,
                        Map.of(
                                "issuer",
                                issuer(),
                                "authorization_endpoint",
                                issuer() + "/authorize",
                                "token_endpoint",
                                issuer() + "/token",
                                "jwks_uri",
                                issuer() + "/keys",
                                "subject_types_supported",
                                List.of("public"))));
        serve("/keys", exchange -> reply(exchange, new JWKSet(KEY).toJSONObject()));
        serve("/authorize", this::authorize);
        serve(
                "/token",
                exchange -> reply(
                        exchange, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", idToken())));
        server.start();
    }

    public String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public void vouchFor(String subject, String username, String email, boolean verified) {
        person = Map.of(
                "sub",
                subject,
                "preferred_username",
                username,
                "name",
                "Olive Outside",
                "email",
                email,
                "email_verified",
                verified);
    }

    public void vouchFor(Map<String, Object> claims) {
        person = claims;
    }

    /** While down, it hangs up on every request. It keeps its port, which another process could otherwise take. */
    public void setDown(boolean down) {
        this.down = down;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(String path, HttpHandler handler) {
        server.createContext(path, exchange -> {
            if (down) {
                exchange.close();
            } else {
                handler.handle(exchange);
            }
        });
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, List<String>> query =
                URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
        nonce = query.get("nonce").get(0);
        String answer = URLUtils.serializeParameters(Map.of("code", List.of("granted"), "state", query.get("state")));
        exchange.getResponseHeaders().add("Location", query.get("redirect_uri").get(0) + "?" + answer);
        exchange.sendResponseHeaders(302, -1);
        exchange.close();
    }

    private String idToken() throws IOException {
        long now = Instant.now().getEpochSecond();
        var claims = new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience(CLIENT)
                .claim("nonce", nonce)
                .claim("iat", now)
                .claim("exp", now + 300);
        person.forEach(claims::claim);
        var token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims.build());
        try {
            token.sign(new RSASSASigner(KEY));
        } catch (JOSEException failure) {
            throw new IOException(failure);
        }
        return token.serialize();
    }

    private static void reply(HttpExchange exchange, Map<String, ?> document) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, 0);
        new ObjectMapper().writeValue(exchange.getResponseBody(), document);
    }
}
