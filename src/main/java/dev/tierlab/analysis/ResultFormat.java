package dev.tierlab.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** How a result is stored. What one release wrote, every later one must read. */
public interface ResultFormat<R> {
    void write(R result, OutputStream out) throws IOException;

    R read(InputStream in) throws IOException;

    /** For records of numbers, text, lists, enums, {@link Assignment}s and other such records. */
    static <R> ResultFormat<R> json(Class<R> type) {
        return new ResultFormat<>() {
            @Override
            public void write(R result, OutputStream out) throws IOException {
                StoredJson.MAPPER.writeValue(out, result);
            }

            @Override
            public R read(InputStream in) throws IOException {
                return StoredJson.MAPPER.readValue(in, type);
            }
        };
    }
}
