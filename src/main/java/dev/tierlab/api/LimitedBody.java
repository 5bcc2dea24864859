package dev.tierlab.api;

import dev.tierlab.engine.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.http.HttpStatus;

/** A request's body that refuses to grow past a limit, whether or not its length was declared. */
final class LimitedBody extends InputStream {
    private final InputStream body;
    private final long limit;
    private long count;

    LimitedBody(InputStream body, long declaredLength, long limit) {
        this.body = body;
        this.limit = limit;
        requireWithinLimit(declaredLength);
    }

    static LimitedBody of(HttpServletRequest request, long limit) throws IOException {
        return new LimitedBody(request.getInputStream(), request.getContentLengthLong(), limit);
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        try {
            int read = body.read(buffer, offset, length);
            count += Math.max(0, read);
            requireWithinLimit(count);
            return read;
        } catch (IOException e) {
            throw new InvalidInputException("body", "broke off before its end. Send it again.");
        }
    }

    private void requireWithinLimit(long bytes) {
        if (bytes > limit) {
            throw new Refusal(
                    HttpStatus.PAYLOAD_TOO_LARGE,
                    "body",
                    "is larger than this route's limit of " + limit / 1_000_000 + " MB.");
        }
    }
}
