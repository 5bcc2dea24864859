package dev.tierlab.api;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a list that was asked for. */
record Paging(int offset, int limit) {
    static final int DEFAULT_LIMIT = 50;
    static final int MAX_LIMIT = 200;
    static final int MAX_OFFSET = 100_000_000;

    /** Part of a list. */
    record Page<T>(
            List<T> items,
            int total,
            int offset,
            int limit,

            @Schema(description = "Null on the last page") @Nullable
            Integer nextOffset) {}

    /** For items that were fetched with this offset and limit. */
    <S, T> Page<T> of(List<S> items, int total, Function<S, T> document) {
        return new Page<>(
                items.stream().map(document).toList(),
                total,
                offset,
                limit,
                offset + limit < total ? offset + limit : null);
    }

    <S, T> Page<T> cut(List<S> all, Function<S, T> document) {
        return of(all.stream().skip(offset).limit(limit).toList(), all.size(), document);
    }
}
